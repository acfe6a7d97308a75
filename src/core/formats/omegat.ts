import type { GlossaryEntry } from '../lexicon/user-words.ts';
import { type Language, otherLanguage } from '../text/language.ts';
import { collapseSpaces } from '../text/normalise.ts';

/** Source, target and comment between tabs. OmegaT knows no quoting, and reads it as UTF-8 under `.txt`. */
export function writeOmegaT(entries: GlossaryEntry[], source: Language = 'en'): string {
  const lineOf = (entry: GlossaryEntry): string =>
    [entry[source], entry[otherLanguage(source)], entry.note].map(collapseSpaces).join('\t').trimEnd();
  return entries.map((entry) => `${lineOf(entry)}\n`).join('');
}
