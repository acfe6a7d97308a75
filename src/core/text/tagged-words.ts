import { compromise } from './compromise.cjs';
import type { Span } from './span.ts';

export interface TaggedWord extends Span {
  /** compromise's tags, such as Noun and PastTense. */
  tags: Set<string>;
}

/** A sentence's words, tagged in their context: where a term ends depends on whether "files" is a verb. */
export function taggedWords(sentence: string): TaggedWord[] {
  let end = 0;
  return compromise()(sentence)
    .docs.flat()
    .flatMap((term) => {
      const word = term.text.replace(/['’]s$/, '');
      const start = word ? sentence.indexOf(word, end) : -1;
      if (start < 0) return [];
      end = start + word.length;
      return { start, end, tags: term.tags ?? new Set() };
    });
}
