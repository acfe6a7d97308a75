import { expect, test } from 'vitest';
import { diskAssets } from '../../../src/cli/assets.ts';
import { arrayMemory } from '../../../src/core/memory/array-memory.ts';
import { importedArticle } from '../../../src/core/memory/article.ts';
import { loadLexicon } from '../../../src/core/terms/lexicon.ts';
import { OccurrenceReader } from '../../../src/core/terms/library/occurrences.ts';
import { finderOfTerm } from '../../../src/core/terms/library/survey.ts';
import { FIRST_ANSWER } from '../../../src/core/terms/limits.ts';
import { lookUp } from '../../../src/core/terms/look-up.ts';
import { termOfSelection } from '../../../src/core/terms/query.ts';
import { termOf } from '../../../src/core/terms/term.ts';
import { libraryWith } from './library.ts';

const lexicon = await loadLexicon(diskAssets);
const finderOf = (text) => finderOfTerm(termOf(termOfSelection(text), lexicon), lexicon);
const found = async (memory, text) =>
  (await OccurrenceReader.open(memory, finderOf(text))).readOn(FIRST_ANSWER);
const ids = async (memory, text) => (await found(memory, text)).map(({ passage }) => passage.id);

const article = importedArticle('notes', 'Notes', { en: '', ja: '' }, [
  { en: 'The sea wall held.', ja: '防潮堤は持ちこたえた。' },
  { en: 'A wall faces the sea.', ja: '壁は海に面している。' },
  { en: 'Sea walls cost money.', ja: '' },
]);

test('finds a phrase, translated passages first, and not its scattered words', async () => {
  expect(await ids(arrayMemory([article]), 'sea wall')).toEqual([0, 2]);
});

test('finds Japanese by one kanji or by several', async () => {
  expect(await ids(arrayMemory([article]), '海')).toEqual([1]);
  expect(await ids(arrayMemory([article]), '防潮堤')).toEqual([0]);
});

test('a doubtful pair is no translation', async () => {
  const doubtful = structuredClone(article);
  Object.assign(doubtful.alignment.pairs[0], { confirmed: false, confidence: 0.2 });
  expect((await found(arrayMemory([doubtful]), '防潮堤'))[0].passage.en).toBe('');
});

test.each([
  ['take for granted', 'She took it for granted.', ['took', 'for granted']],
  ['took it for granted', 'They take clean water for granted.', ['take', 'for granted']],
  ["make up one's mind", 'He has made up his mind.', ['made up his mind']],
  ['the tip of the iceberg', 'It is a tip of an iceberg.', ['tip of an iceberg']],
  ['call off', 'They called the match off.', ['called', 'off']],
  ['pay attention', 'She paid close attention.', ['paid', 'attention']],
  ['flood gate', 'The floodgates are shut.', ['floodgates']],
  ['floodgate', 'The flood-gate is shut.', ['flood-gate']],
  ['spokesman', 'Two spokesmen came.', ['spokesmen']],
  ['WHO', 'Those who came met the WHO team.', ['WHO']],
  ['who', 'Those who came met the WHO team.', ['who']],
  ['evacuation', 'The evacu\u00adation began.', ['evacu\u00adation']],
  ['take place', 'She will take his place.', []],
  ['take out', 'We took the train out of town.', []],
  ['reportedly', 'It was reported in a report.', []],
  ['organ', 'The organisation met.', []],
  ['sea wall', 'By the sea, walls crumble.', []],
  ['大学', '大學は開いている。', ['大學']],
  ['圖書館', '図書\u2060館は近い。', ['図書\u2060館']],
  ['明らかにした', '理由を明らかにする。', ['明らかにする']],
  ['食べる', '寿司を食べました。', ['食べ']],
  ['つかむ', 'ロープをつかんだ。', ['つかん']],
  ['京都', '東京都に住む。', []],
])('"%s" in "%s" is %j', (term, text, wanted) => {
  const spans = finderOf(term).find(text).flat();
  expect(spans.map(({ start, end }) => text.slice(start, end))).toEqual(wanted);
});

test.each([
  ['走る', '駅まで走った。'],
  ['帰る', '家に帰りたい。'],
  ['切る', '紙を切ってください。'],
  ['入る', '部屋に入らなかった。'],
  ['着る', '上着を着ている。'],
  ['借りる', '本を借りました。'],
  ['見る', '海を見た。'],
  ['変える', '予定を変えた。'],
  ['得る', '許可を得た。'],
  ['寝る', '早く寝た。'],
])('%s is found in %s', async (text, sentence) => {
  expect((await lookUp({ text }, libraryWith(['Something happened.', sentence]))).passages).toBe(1);
});

test.each([
  ['Tokyo, Japan', 'She lives in Tokyo, Japan.', 1],
  ['printf(3)', 'See printf(3) for more.', 1],
  ['std::vector', 'Use a std::vector here.', 1],
  ['Tokyo Japan', 'We left Tokyo, Japan is far.', 0],
])('%s keeps its own punctuation in "%s"', async (text, sentence, count) => {
  expect((await lookUp({ text }, libraryWith([sentence, '何かが書いてある。']))).passages).toBe(count);
});
