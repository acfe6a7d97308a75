import { soundsOf } from '../../lexicon/transliteration/sounds.ts';
import type { Translation } from '../../lexicon/word-table.ts';
import type { Features } from '../../model/network.ts';
import { isKatakana } from '../../text/katakana.ts';
import { tally } from '../../text/tally.ts';
import type { Lexicon } from '../lexicon.ts';

const MOST_SPELLINGS = 40;
// In natural logarithms, below a model's best.
const OUT_OF_REACH = 12;

/** The katakana that a name may be written in, with the evidence for each. */
export function nameChoices(
  name: string,
  { transliterator, names }: Lexicon,
): { text: string; features: Features }[] {
  const asName = transliterator.pronunciations(name, 'name').slice(0, MOST_SPELLINGS);
  const asWord = new Map(transliterator.pronunciations(name, 'word'));
  const listed = names.translate(name, 'en').flatMap(({ text }) => (isKatakana(text) ? text : []));
  const [bestName = 1, bestWord = 1] = [asName[0]?.[1].chance, [...asWord.values()][0]?.chance];
  const below = (chance = 0, best: number): number => Math.max(-OUT_OF_REACH, Math.log(chance / best));
  const found = new Map(asName);
  return [...new Set([...found.keys(), ...listed])].map((text) => {
    const sounds = soundsOf(text);
    // ENAMDICT has many older spellings, such as コレルリ for コレッリ. These counts let the ranker learn today's.
    const counts = new Map<string, number>();
    for (const step of found.get(text)?.steps ?? []) tally(counts, step);
    for (const sound of [...sounds, `last ${sounds.at(-1)}`]) tally(counts, sound);
    const features = {
      asName: below(found.get(text)?.chance, bestName),
      asWord: below(asWord.get(text)?.chance, bestWord),
      listed: Number(listed.includes(text)) / (listed.length || 1),
      beats: sounds.length,
      ...Object.fromEntries(counts),
    };
    return { text, features };
  });
}

/** How one English word may be written in katakana, likeliest first. The weights add up to 1. */
export function katakanaSpellings(word: string, kind: 'word' | 'name', lexicon: Lexicon): Translation[] {
  if (kind === 'word') {
    const found = lexicon.transliterator.pronunciations(word, kind);
    const total = found.reduce((sum, [, { chance }]) => sum + chance, 0);
    return found.map(([text, { chance }]) => ({ text, weight: chance / total }));
  }
  const choices = nameChoices(word, lexicon);
  const chances = lexicon.nameRanker.chances(choices.map(({ features }) => features));
  return choices
    .map(({ text }, index) => ({ text, weight: chances[index] ?? 0 }))
    .sort((a, b) => b.weight - a.weight);
}
