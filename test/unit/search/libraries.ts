import { diskAssets } from '../../../src/cli/assets.ts';
import { NO_USER_WORDS } from '../../../src/core/lexicon/user-words.ts';
import { arrayMemory } from '../../../src/core/memory/array-memory.ts';
import { importedArticle } from '../../../src/core/memory/article.ts';

export const urlsOf = (name) => ({
  en: `https://coast.example/en/${name}`,
  ja: `https://coast.example/ja/${name}`,
});

/** An article from rows of English and Japanese, either of which may be empty. */
export function articleOf(name, rows) {
  const urls = urlsOf(name);
  return importedArticle(
    `${urls.en} ${urls.ja}`,
    name,
    urls,
    rows.map(([en, ja]) => ({ en, ja })),
  );
}

export function libraryOf(pages, glossary = []) {
  const memory = arrayMemory(Object.entries(pages).map(([name, rows]) => articleOf(name, rows)));
  return { assets: diskAssets, memory, userWords: { ...NO_USER_WORDS, glossary: async () => glossary } };
}

export const marked = ({ text, marks }) => marks.map(({ start, end }) => text.slice(start, end));
