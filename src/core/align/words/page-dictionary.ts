import { withCompletion } from '../../lexicon/completion.ts';
import type { WordPair } from '../../lexicon/user-words.ts';
import type { Translation, WordTable } from '../../lexicon/word-table.ts';
import { isStopWord, writtenWords } from '../../text/english-words.ts';
import type { Morpheme } from '../../text/japanese.ts';
import { normalise } from '../../text/normalise.ts';
import { romanise } from '../../text/romaji.ts';
import { stem } from '../../text/stem.ts';
import { mergeSenses, type Senses } from './word.ts';

export interface Entry {
  senses: Senses;
  /** Whether a longer term begins with this one. */
  continues: boolean;
}

export interface Tables {
  dictionary: WordTable;
  names: WordTable;
  userWords: WordPair[];
  /** Whether one word of a gloss of several is a match. */
  matchesInsidePhrases: boolean;
}

const MOST_GLOSSES = 40;
const WEAKEST_GLOSS = 0.55;
const PHRASE_DISCOUNT = 0.7;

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
      const senses = this.sensesOf([{ text: en, weight: 1 }], true);
      if (!senses.size) continue;
      for (const term of withCompletion(normalise(ja).replaceAll(' ', ''))) {
        this.userSenses.set(term, mergeSenses(senses, this.userSenses.get(term) ?? senses));
        for (let length = 1; length < term.length; length++) this.userPrefixes.add(term.slice(0, length));
      }
    }
  }

  lookUp(term: string): Entry {
    let entry = this.entries.get(term);
    if (!entry) {
      const { dictionary, matchesInsidePhrases } = this.tables;
      const listed = this.sensesOf(dictionary.translate(term, 'ja'), matchesInsidePhrases);
      entry = {
        senses: mergeSenses(listed, this.userSenses.get(term) ?? listed),
        continues: this.userPrefixes.has(term) || this.hasLongerKey(term),
      };
      this.entries.set(term, entry);
    }
    return entry;
  }

  /** What a proper noun may be in English: a listed name, or its own reading with or without long vowels. */
  lookUpName({ surface, reading }: Morpheme): Senses {
    let senses = this.nameSenses.get(surface);
    if (!senses) {
      const long = romanise(reading);
      const readings = [long, long.replace(/o[ou]/g, 'o').replace(/uu/g, 'u')].map((text) => ({
        text,
        weight: 1,
      }));
      senses = this.sensesOf([...readings, ...this.tables.names.translate(surface, 'ja')], true);
      this.nameSenses.set(surface, senses);
    }
    return senses;
  }

  private hasLongerKey(term: string): boolean {
    const keys = this.tables.dictionary.keys('ja');
    return keys.at(keys.lowerBound(`${term}\0`)).startsWith(term);
  }

  private sensesOf(translations: Translation[], insidePhrases: boolean): Senses {
    const senses = new Map<string, number>();
    for (const { text, weight } of translations.slice(0, MOST_GLOSSES)) {
      const words = writtenWords(text).filter(({ plain }) => !isStopWord(plain));
      if (words.length > 1 && !insidePhrases) continue;
      const strength =
        (WEAKEST_GLOSS + (1 - WEAKEST_GLOSS) * weight) * (words.length > 1 ? PHRASE_DISCOUNT : 1);
      for (const { plain } of words) {
        const key = stem(plain);
        if (this.englishKeys.has(key)) senses.set(key, Math.max(strength, senses.get(key) ?? 0));
      }
    }
    return senses;
  }
}
