import { describe, expect, test } from 'vitest';
import { CONTEXTS_PER_PAGE, FULL_ANSWER } from '../../../src/core/terms/limits.ts';
import { lookUp, moreContexts } from '../../../src/core/terms/look-up.ts';
import { libraryWith, marked } from './library.ts';

const library = libraryWith(
  ['There is no doubt that the tide will rise.', '潮が上がるのは間違いない。'],
  ['The mayor revealed the plan on Monday.', '市長は月曜日に計画を明らかにした。'],
  ['They called the festival off because of the storm.', '嵐のため、祭りを中止した。'],
  ['The ceremony took place in the harbour.', '式典は港で行われた。'],
  ['Ask the clerk with regard to the fee.', '料金に関しては担当者に尋ねてください。'],
  ['The captain did not attend the meeting.', '船長は会議に出席しなかった。'],
  ['The keeper reported the damage.', '灯台守は被害を報告した。'],
  ['The boat was basically empty that night.', 'その夜、船は空だった。'],
);
const first = async (text, from = library) => (await lookUp({ text }, from)).candidates[0];

test.each([
  ['no doubt', '間違いない'],
  ['revealed', '明らかにする'],
  ['明らかにした', 'reveal'],
  ['call off', '中止する'],
  ['take place', '行われる'],
  ['with regard to', 'に関して'],
  ['attend', '出席する'],
])('"%s" is the whole unit %s, in dictionary form', async (text, wanted) => {
  const candidate = await first(text);
  expect(candidate).toMatchObject({ text: wanted, count: 1 });
  expect(candidate.doubtful).toBeFalsy();
});

test('an idiom is marked around its object', async () => {
  expect(marked((await first('call off')).contexts[0].en)).toEqual(['called', 'off']);
});

test('another word’s sentences are not the term’s', async () => {
  expect(await lookUp({ text: 'reportedly' }, library)).toMatchObject({ passages: 0, otherContexts: [] });
});

test('where no span is clear, the dictionary comes first and the sentences are unmarked', async () => {
  const { candidates, otherContexts } = await lookUp({ text: 'basically' }, library);
  expect(candidates[0].grounds).toEqual(['dictionary']);
  expect(otherContexts.map(({ ja }) => [ja.text, ja.marks])).toEqual([['その夜、船は空だった。', []]]);
});

describe('counts', () => {
  const USES = { 灯台: 0.7, ライトハウス: 0.2, 光の塔: 0.1 };
  const libraryOfSize = (size) =>
    libraryWith(
      ...Object.entries(USES).flatMap(([word, share]) =>
        Array.from({ length: Math.round(size * share) }, (_, n) => [
          `We saw the lighthouse on day ${n}.`,
          `${n}日目に${word}を見た。`,
        ]),
      ),
    );
  const countsIn = ({ candidates }) =>
    Object.fromEntries(candidates.filter(({ count }) => count).map(({ text, count }) => [text, count]));

  test('are of the whole library, and follow a first answer', async () => {
    const answers = [];
    const result = await lookUp({ text: 'lighthouse' }, libraryOfSize(500), [], {
      onFirstAnswer: (answer) => answers.push(answer),
    });
    expect(answers).toMatchObject([{ more: true, candidates: { 0: { text: '灯台' } } }]);
    expect(result).toMatchObject({ passages: 500, more: false, otherCount: 0 });
    expect(countsIn(result)).toEqual({ 灯台: 350, ライトハウス: 100, 光の塔: 50 });
  });

  test('are estimates from a bounded sample in a large one, and every context can still be paged through', async () => {
    const { memory, ...rest } = libraryOfSize(5000);
    const read = new Set();
    const passages = (ids) => memory.passages(ids.filter((id) => read.add(id)));
    const large = { ...rest, memory: { ...memory, passages } };
    const result = await lookUp({ text: 'lighthouse' }, large);
    expect(result).toMatchObject({ passages: 5000, more: true });
    expect(read.size).toBeLessThan(FULL_ANSWER.counted + CONTEXTS_PER_PAGE);
    expect(Math.abs(countsIn(result).ライトハウス - 1000)).toBeLessThan(50);

    const texts = [];
    for (let page = { isLast: false }; !page.isLast; ) {
      page = await moreContexts({ text: 'lighthouse' }, large, 'ライトハウス', texts.length);
      texts.push(...page.contexts.map(({ ja }) => ja.text));
    }
    expect(texts).toHaveLength(1000);
    expect(new Set(texts).size).toBe(1000);
  });
});
