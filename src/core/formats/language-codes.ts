import type { Failure } from '../failure.ts';
import type { Language } from '../text/language.ts';
import { formatFailure } from './failures.ts';
import type { XmlElement } from './xml.ts';

/** Reads the language codes of TMX and TBX, and remembers them to say what a file without our pair has. */
export class LanguageCodes {
  private readonly seen = new Set<string>();

  languageOf({ attributes }: XmlElement): Language | undefined {
    const code = (attributes['xml:lang'] ?? attributes.lang ?? '').trim().toLowerCase();
    if (code) this.seen.add(code);
    if (/^eng?(?:[-_]|$)/.test(code)) return 'en';
    return /^(?:ja|jpn?)(?:[-_]|$)/.test(code) ? 'ja' : undefined;
  }

  nothingUsable(): Failure {
    return this.seen.size
      ? formatFailure('noLanguagePair', [...this.seen].sort().join(', '))
      : formatFailure('noUnits');
  }
}
