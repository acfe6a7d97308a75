import { expect, test } from 'vitest';
import { diskAssets } from '../../../src/cli/assets.ts';
import { compose } from '../../../src/core/lexicon/compose.ts';
import { loadLexicon } from '../../../src/core/terms/lexicon.ts';
import { learnCooccurrence, splitByCooccurrence } from '../../../src/training/base-words/split-compounds.ts';

const lexicon = await loadLexicon(diskAssets);
const compound = (headword, cuts, gloss) => ({ headword, cuts, glosses: [gloss.split(' ')] });

test('co-occurrence finds both the cut and the order', () => {
  const salt = compound('塩化銀', [1, 2], 'silver chloride');
  const chance = learnCooccurrence([
    salt,
    compound('塩化鉄', [1, 2], 'iron chloride'),
    compound('銀貨', [1], 'silver coin'),
  ]);
  expect(splitByCooccurrence(salt, ['silver', 'chloride'], chance)).toEqual([
    { ja: '塩化', en: 'chloride' },
    { ja: '銀', en: 'silver' },
  ]);
});

test.each([
  ['故障診断装置', 'ja', /^(?:fault|failure) diagnos\w+ (?:device|equipment|unit)$/],
  ['harbor noise', 'en', /^港湾?(?:騒音|雑音)$/],
  ['rate of corrosion', 'en', /^腐食率$/],
])('composes %s', (term, language, translation) => {
  expect(
    compose(term, language, lexicon)
      .slice(0, 3)
      .map(({ text }) => text),
  ).toContainEqual(expect.stringMatching(translation));
});

test('a word with no known parts is not composed', () => {
  expect(compose('zorbling quux', 'en', lexicon)).toEqual([]);
});

test('bigrams favour words that go together, and no word is impossible', () => {
  const { english } = lexicon;
  expect(english.bigram('operating', 'system')).toBeGreaterThan(english.unigram('system') + 2);
  expect(english.bigram('operating', 'banana')).toBeLessThan(english.unigram('banana'));
  expect(english.bigram('zorbling', 'zorbling')).toBeGreaterThan(-Infinity);
});
