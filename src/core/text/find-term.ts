import { cached } from './cached.ts';
import { writtenWords } from './english-words.ts';
import { areVariants, foldKatakanaAt } from './katakana.ts';
import type { Language } from './language.ts';
import { normalise, originalEnd, unifyWidths } from './normalise.ts';
import { type Span, textOf } from './span.ts';
import { stem } from './stem.ts';

const LETTER = /[\p{L}\p{N}\ud800-\udfff]/u;
const LATIN = /[a-z0-9]/i;
const CLAUSE_MARK = /[、。「」『』\n]/;

export interface FoldedText {
  text: string;
  /** The stretch of the original that each folded character stands for. */
  spans: Span[];
}

/** Japanese text without what varies between spellings: width, case, spaces, dots and katakana variants. */
export function foldJapanese(original: string): FoldedText {
  const unified = unifyWidths(original);
  const spans: Span[] = [];
  let text = '';
  for (let i = 0; i < unified.text.length; i++) {
    const written = unified.text.charAt(i);
    if (!LETTER.test(written) && !CLAUSE_MARK.test(written)) continue;
    const letter = foldKatakanaAt(unified.text, i).toLowerCase().charAt(0);
    const span = { start: unified.origins[i] ?? 0, end: originalEnd(unified, i + 1) };
    const last = spans.at(-1);
    if (letter) {
      text += letter;
      spans.push(span);
    } else if (last?.end === span.start) {
      last.end = span.end;
    }
  }
  return { text, spans };
}

const foldedTerm = cached(1000, (term) => foldJapanese(term).text);

/** `findTerm` in a Japanese text that is already folded. */
export function findInJapanese(text: string, folded: FoldedText, term: string): Span[] {
  const wanted = foldedTerm(term);
  if (!wanted) return [];
  const letters = (written: string): string => normalise(written).replace(/[^\p{L}\p{N}]/gu, '');
  const splitsWord = (at: number): boolean => LATIN.test(text.charAt(at - 1)) && LATIN.test(text.charAt(at));
  const found: Span[] = [];
  for (let at = folded.text.indexOf(wanted); at >= 0; at = folded.text.indexOf(wanted, at + wanted.length)) {
    const span = { start: folded.spans[at]?.start ?? 0, end: folded.spans[at + wanted.length - 1]?.end ?? 0 };
    if (splitsWord(span.start) || splitsWord(span.end)) continue;
    const written = textOf(text, span);
    if (areVariants(letters(written), letters(term))) found.push(span);
    else if (written.startsWith(term)) found.push({ start: span.start, end: span.start + term.length });
  }
  return found;
}

function findEnglish(text: string, term: string): Span[] {
  const wanted = writtenWords(term).map(({ plain }) => stem(plain));
  if (!wanted.length) return [];
  const words = writtenWords(text);
  const found: Span[] = [];
  for (let i = 0; i + wanted.length <= words.length; i++) {
    if (!wanted.every((key, offset) => stem(words[i + offset]?.plain ?? '') === key)) continue;
    found.push({ start: words[i]?.start ?? 0, end: words[i + wanted.length - 1]?.end ?? 0 });
    i += wanted.length - 1;
  }
  return found;
}

/** Every place where a term stands, in any regular English inflection or Japanese spelling. Needs no data files. */
export function findTerm(text: string, term: string, language: Language): Span[] {
  return language === 'ja' ? findInJapanese(text, foldJapanese(text), term) : findEnglish(text, term);
}
