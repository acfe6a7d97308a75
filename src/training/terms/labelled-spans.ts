import { join } from 'node:path';
import type { Passage } from '../../core/memory/memory.ts';
import type { Lexicon } from '../../core/terms/lexicon.ts';
import { type Term, termOf } from '../../core/terms/term.ts';
import { type Language, otherLanguage } from '../../core/text/language.ts';
import { type Span, textOf } from '../../core/text/span.ts';
import { reservedFor } from '../benchmark-terms.ts';
import { readLabels } from '../labels-file.ts';
import { readSource, rowsOf } from '../sources.ts';

export const MEMORIES = ['news', 'manuals'];

export interface LabelledSpan {
  term: Term;
  passage: Passage;
  mark: Span;
  /** Its translation. Absent where the translator left it out. */
  label?: Span;
}

function spanOf(field = ''): Span | undefined {
  const [start, end] = field.split('-').map(Number);
  return end && start !== undefined ? { start, end } : undefined;
}

/** The model-labelled spans of one memory, but for those of the benchmark's phrases. */
export function readLabelledSpans(corpus: string, memory: string, lexicon: Lexicon): LabelledSpan[] {
  const rows = rowsOf(readSource(join(corpus, 'memory', `${memory}.tsv`)));
  const isReserved = reservedFor(corpus, 'phrases', lexicon);
  const source = { article: '', title: '', site: '', urls: { en: '', ja: '' } };
  return readLabels(new URL('labelled-spans.tsv', import.meta.url)).flatMap(
    ([name, line, side, enSpan, jaSpan]) => {
      const [, en = '', ja = ''] = rows[Number(line) - 1] ?? [];
      const [language, passage] = [side as Language, { id: -1, en, ja, sentences: [], source }];
      const spans = { en: spanOf(enSpan), ja: spanOf(jaSpan) };
      const mark = spans[language];
      if (name !== memory || !mark) return [];
      const term = termOf({ text: textOf(passage[language], mark), language }, lexicon);
      return isReserved(term) ? [] : [{ term, passage, mark, label: spans[otherLanguage(language)] }];
    },
  );
}
