import { withCompletion } from '../../lexicon/completion.ts';
import type { WordPair } from '../../lexicon/user-words.ts';
import type { WordTable } from '../../lexicon/word-table.ts';
import type { Morpheme } from '../../text/japanese.ts';
import { normalise } from '../../text/normalise.ts';
import { romanise } from '../../text/romaji.ts';
import { type Gloss, glossesOf, type Listing } from './glosses.ts';
import { mergeSenses, NO_SENSES, type Senses } from './word.ts';

interface Entry {
  senses: Senses;
  /** Whether a longer term begins with this one. */
  continues: boolean;
}

export interface Tables {
  listingOf(term: string): Listing;
  /** Without it, a name matches by its reading, its sound and the learned pairs. */
  names?: WordTable;
  userWords: WordPair[];
  /** Whether one word of a gloss of several is a match. */
  matchesInsidePhrases: boolean;
}

/** The dictionaries, cut down to the senses that one English page uses. */
export class PageDictionary {
  private readonly tables: Tables;
  private readonly englishKeys: Set<string>;
  private readonly entries = new Map<string, Entry>();
  private readonly nameSenses = new Map<string, Senses>();
  private readonly userSenses = new Map<string, Senses>();
  private readonly userPrefixes = new Set<string>();

  constructor(tables: Tables, englishKeys: Set<string>) {
    this.tables = tables;
    this.englishKeys = englishKeys;
    for (const { en, ja } of tables.userWords) {
      const senses = this.sensesOf(glossesOf([{ text: en, weight: 1 }]), true);
      if (!senses.size) continue;
      for (const term of withCompletion(normalise(ja).replaceAll(' ', ''))) {
        this.userSenses.set(term, mergeSenses(senses, this.userSenses.get(term) ?? NO_SENSES));
        for (let length = 1; length < term.length; length++) this.userPrefixes.add(term.slice(0, length));
      }
    }
  }

  lookUp(term: string): Entry {
    let entry = this.entries.get(term);
    if (!entry) {
      const { glosses, continues } = this.tables.listingOf(term);
      entry = {
        senses: mergeSenses(
          this.sensesOf(glosses, this.tables.matchesInsidePhrases),
          this.userSenses.get(term) ?? NO_SENSES,
        ),
        continues: continues || this.userPrefixes.has(term),
      };
      this.entries.set(term, entry);
    }
    return entry;
  }

  /** What a proper noun may be in English: a listed name, or its own reading with or without long vowels. */
  lookUpName({ surface, reading }: Morpheme): Senses {
    let senses = this.nameSenses.get(surface);
    if (!senses) {
      const long = reading && romanise(reading);
      const readings = [long, long.replace(/o[ou]/g, 'o').replace(/uu/g, 'u')].map((text) => ({
        text,
        weight: 1,
      }));
      senses = this.sensesOf(
        glossesOf([...readings, ...(this.tables.names?.translate(surface, 'ja') ?? [])]),
        true,
      );
      this.nameSenses.set(surface, senses);
    }
    return senses;
  }

  private sensesOf(glosses: Gloss[], insidePhrases: boolean): Senses {
    let senses: Map<string, number> | undefined;
    for (const { key, strength, isPartial } of glosses) {
      if ((isPartial && !insidePhrases) || !this.englishKeys.has(key)) continue;
      senses ??= new Map();
      senses.set(key, Math.max(strength, senses.get(key) ?? 0));
    }
    return senses ?? NO_SENSES;
  }
}
