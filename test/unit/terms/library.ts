import { diskAssets } from '../../../src/cli/assets.ts';
import { NO_USER_WORDS } from '../../../src/core/lexicon/user-words.ts';
import { arrayMemory } from '../../../src/core/memory/array-memory.ts';
import { importedArticle } from '../../../src/core/memory/article.ts';

/** An article on `site`, from pairs of English and Japanese. */
export function article(site, pairs) {
  const urls = { en: `https://${site}/en`, ja: `https://${site}/ja` };
  const units = pairs.map(([en, ja]) => ({ en, ja }));
  return importedArticle(`${urls.en} ${urls.ja}`, site, urls, units);
}

export const libraryOf = (articles, userWords = {}) => ({
  assets: diskAssets,
  memory: arrayMemory(articles),
  userWords: { ...NO_USER_WORDS, ...userWords },
});

export const libraryWith = (...pairs) => libraryOf([article('harbour.example', pairs)]);

export const marked = ({ text, marks }) => marks.map(({ start, end }) => text.slice(start, end));
export const textsOf = ({ candidates }) => candidates.map(({ text }) => text);
