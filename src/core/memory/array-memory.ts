import type { Article } from './article.ts';
import { indexKeys } from './index-keys.ts';
import type { Extent, Memory, Passage } from './memory.ts';
import { extentOf, passagesOf, sourceOf } from './passages.ts';

/** A memory that is held whole in arrays, for files given to the command. */
export function arrayMemory(articles: Article[]): Memory {
  const passages: Passage[] = [];
  const extents: Extent[] = [];
  const growing = new Map<string, number[]>();
  for (const article of articles) {
    const texts = passagesOf(article);
    const source = sourceOf(article);
    extents.push(extentOf(article.id, passages.length, texts));
    for (const text of texts) {
      const id = passages.length;
      passages.push({ ...text, id, source });
      for (const key of indexKeys(text)) {
        const ids = growing.get(key);
        if (ids) ids.push(id);
        else growing.set(key, [id]);
      }
    }
  }
  const postings = new Map([...growing].map(([key, ids]) => [key, Uint32Array.from(ids)]));
  growing.clear();
  return {
    extents: async () => extents,
    postings: async (keys) => keys.map((key) => postings.get(key) ?? new Uint32Array()),
    passages: async (ids) => ids.flatMap((id) => passages[id] ?? []),
  };
}
