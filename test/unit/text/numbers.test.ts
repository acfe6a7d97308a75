import { expect, test } from 'vitest';
import { findNumbers } from '../../../src/core/text/numbers.ts';

const valuesIn = (text, language) => findNumbers(text, language).map(({ value }) => value);

test.each([
  ['30,000 stars', '３万の星', [30_000]],
  ['5 million', '500万', [5e6]],
  ['$1.1bn', '11億ドル', [1.1e9]],
  ['a hundred thousand', '十万', [1e5]],
  ['4,178,000', '417万8,000', [4_178_000]],
  ['twenty-five', '二十五', [25]],
  ['March 3rd, 2019', '3月3日、二〇一九年', [3, 3, 2019]],
  ['3.5 metres', '３．５メートル', [3.5]],
  ['we may march on i386', 'i386で進む', []],
])('%s = %s', (english, japanese, values) => {
  expect(valuesIn(english, 'en')).toEqual(values);
  expect(valuesIn(japanese, 'ja')).toEqual(values);
});
