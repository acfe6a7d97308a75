import { LANGUAGES, type Sides } from '../../text/language.ts';
import { tally } from '../../text/tally.ts';
import type { Unit } from '../unit.ts';

// A short page says little about how common a word is, so it is read as part of a longer one.
const PADDING_CHARACTERS = 2000;
const PADDING_PARAGRAPHS = 10;

function paragraphCounts(units: Unit[], keysOf: (unit: Unit) => Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const unit of units) for (const key of keysOf(unit)) tally(counts, key);
  return counts;
}

/** Sets every word's rarity on its own page, and its chance of a match on the other. */
export function weighWords(units: Sides<Unit[]>): void {
  const ownKeys = ({ words }: Unit): Set<string> => new Set(words.map(({ key }) => key));
  const own = { en: paragraphCounts(units.en, ownKeys), ja: paragraphCounts(units.ja, ownKeys) };
  const offered = paragraphCounts(units.ja, ({ senseIndex }) => senseIndex.keys());
  for (const side of LANGUAGES) {
    const otherSize = units[side === 'en' ? 'ja' : 'en'].reduce(
      (sum, { size }) => sum + size,
      PADDING_CHARACTERS,
    );
    const paragraphs = units[side].length + PADDING_PARAGRAPHS;
    const greatestRarity = Math.log(paragraphs);
    for (const { words } of units[side]) {
      for (const word of words) {
        let matching = side === 'en' ? (offered.get(word.key) ?? 0) : 0;
        if (word.senses.size) for (const key of word.senses.keys()) matching += own.en.get(key) ?? 0;
        word.chance = matching / otherSize;
        word.surprise = matching && -Math.log(word.chance);
        word.rarity = Math.log(paragraphs / (own[side].get(word.key) ?? 1)) / greatestRarity;
      }
    }
  }
}
