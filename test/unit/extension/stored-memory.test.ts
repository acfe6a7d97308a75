import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { arrayMemory } from '../../../src/core/memory/array-memory.ts';
import { importedArticle } from '../../../src/core/memory/article.ts';
import { plainEnglishFinder } from '../../../src/core/terms/library/english-finder.ts';
import { plainJapaneseFinder } from '../../../src/core/terms/library/japanese-finder.ts';
import { OccurrenceReader } from '../../../src/core/terms/library/occurrences.ts';
import { FULL_ANSWER } from '../../../src/core/terms/limits.ts';
import { deleteArticle, findArticle, saveArticle } from '../../../src/extension/storage/articles.ts';
import { database } from '../../../src/extension/storage/database.ts';
import { mergePostings } from '../../../src/extension/storage/merge-postings.ts';
import { readMemory } from '../../../src/extension/storage/stored-memory.ts';

vi.stubGlobal('navigator', { locks: { request: (_, work) => work() } });

const articleOf = (id, count) =>
  importedArticle(
    id,
    id,
    { en: '', ja: '' },
    Array.from({ length: count }, (_, n) => ({ en: `Buoy ${n} of ${id}`, ja: `${id} のブイ ${n}` })),
  );
const save = async (article) =>
  saveArticle(article, { replaces: (await findArticle(article.id))?.entry.revision });
const found = (memory) =>
  Promise.all(
    [plainEnglishFinder('buoys'), plainJapaneseFinder('ブイ 8'), plainEnglishFinder('north')].map(
      async (finder) => {
        const reader = await OccurrenceReader.open(memory, finder);
        return (await reader.readOn(FULL_ANSWER)).map(({ passage }) => passage.en);
      },
    ),
  );

test('the stored index answers as an array does, through saves, deletions and a merge that is cut short', async () => {
  const [north, south, east, west] = [
    articleOf('north', 9),
    articleOf('south', 16),
    articleOf('east', 0),
    articleOf('west', 3),
  ];
  const expectToHold = async (...articles) =>
    expect(await found(await readMemory())).toEqual(await found(arrayMemory(articles)));
  for (const article of [north, south, east]) await save(article);
  await expectToHold(north, south, east);

  const db = await database();
  const [keys, blocks] = [await db.getAllKeys('recentPostings'), await db.getAll('recentPostings')];
  await mergePostings(0);
  await expectToHold(north, south, east);
  // As if the worker had stopped before the merge's last write.
  await Promise.all(keys.map((key, at) => db.put('recentPostings', blocks[at], key)));
  await expectToHold(north, south, east);

  await deleteArticle('south');
  await save(west);
  await save(north);
  await expectToHold(east, west, north);
  await mergePostings(0);
  await expectToHold(east, west, north);
  expect(await db.count('recentPostings')).toBe(0);
});

test('an article made from an old revision is not saved', async () => {
  const { entry } = await save(articleOf('tide', 1));
  await save(articleOf('tide', 2));
  await expect(saveArticle(articleOf('tide', 3), { replaces: entry.revision })).rejects.toThrow(
    /another window/,
  );
  expect((await findArticle('tide')).entry.pairs).toBe(2);
});
