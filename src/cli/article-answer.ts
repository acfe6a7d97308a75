import { isDoubtful, type Pair, sideText } from '../core/align/alignment.ts';
import { type ExportOptions, exportArticles, type Layout } from '../core/formats/export.ts';
import type { Article } from '../core/memory/article.ts';
import { bothSides, LANGUAGES, type Sides } from '../core/text/language.ts';
import { textOf } from '../core/text/span.ts';
import type { Answer, Flags, Option } from './command.ts';

type Shown = Sides<string[]> & { confidence: number };

const FORMATS: ExportOptions['format'][] = ['tmx', 'tsv', 'html'];

export const LAYOUT_OPTIONS: Record<string, Option> = {
  sentences: { help: 'Give pairs of sentences instead of paragraphs' },
  source: { choices: LANGUAGES, help: 'The source language of an exported file (default en)' },
};

export const OUTPUT_OPTIONS: Record<string, Option> = {
  format: { choices: FORMATS, help: 'Print the pairs as a file of this format' },
  ...LAYOUT_OPTIONS,
};

export const layoutOf = (flags: Flags): Layout => ({
  segments: flags.sentences ? 'sentence' : 'paragraph',
  source: flags.source === 'ja' ? 'ja' : 'en',
});

function shown({ pages }: Article, pair: Pair, bySentence: boolean): Shown[] {
  const { confidence } = pair;
  if (!bySentence)
    return [
      { ...bothSides((side) => pair[side].map((index) => sideText(pages[side], [index]))), confidence },
    ];
  const texts = bothSides((side) => sideText(pages[side], pair[side]));
  return pair.sentences.map((link) => ({
    ...bothSides((side) => [textOf(texts[side], link[side])]),
    confidence,
  }));
}

function readable(article: Article, bySentence: boolean): string {
  const { pages, alignment } = article;
  const blocks = alignment.pairs.flatMap((pair, place) => [
    `${place + 1}. ${Math.round(pair.confidence * 100)}%${isDoubtful(pair) ? ', doubtful' : ''}`,
    ...shown(article, pair, bySentence).flatMap(({ en, ja }) => [...en, ...ja].map((text) => `  ${text}`)),
    '',
  ]);
  const rest = bothSides((side) => {
    const removed = alignment.removed[side].length;
    const unmatched =
      pages[side].paragraphs.length - removed - alignment.pairs.flatMap((pair) => pair[side]).length;
    return `${unmatched} unmatched, ${removed} removed as boilerplate`;
  });
  return [...blocks, `Pairs: ${alignment.pairs.length}. English: ${rest.en}. Japanese: ${rest.ja}.`].join(
    '\n',
  );
}

/** `pairs` holds what the library would keep as translations. The rest are listed as `doubtful`. */
export function articleAnswer(article: Article, flags: Flags): Answer {
  const bySentence = Boolean(flags.sentences);
  const format = FORMATS.find((each) => each === flags.format);
  const listed = (doubtful: boolean): Shown[] =>
    article.alignment.pairs
      .filter((pair) => isDoubtful(pair) === doubtful)
      .flatMap((pair) => shown(article, pair, bySentence));
  return {
    json: { ...bothSides((side) => article.pages[side].url), pairs: listed(false), doubtful: listed(true) },
    text: () =>
      format
        ? exportArticles([article], { format, ...layoutOf(flags) }).replace(/\r?\n$/, '')
        : readable(article, bySentence),
  };
}
