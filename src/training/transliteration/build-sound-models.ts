import type { EdictEntry } from '../../core/lexicon/edict.ts';
import { type EditCosts, GAP, soundSimilarity } from '../../core/lexicon/transliteration/edits.ts';
import { loanwordKey } from '../../core/lexicon/transliteration/sound-models.ts';
import { romajiOf } from '../../core/lexicon/transliteration/sounds.ts';
import type { FlatArrays } from '../../core/text/packed.ts';
import { packStrings } from '../../core/text/string-table.ts';
import { tally } from '../../core/text/tally.ts';
import { buildSequenceModel } from './build-sequence-model.ts';
import { editPath } from './learn-edits.ts';
import { type Loanword, loanwordsIn } from './loanwords.ts';

/** One word, as each of its beats with the letters that spell it. */
type SpeltWord = [sound: string, letters: string][];

// Nearly every name is spelt by sound, while half of the other glosses explain the word instead.
const LEAST_SIMILARITY = { words: 0.58, names: 0.45 };
const SPELLER_ORDER = 4;
// A rule that was seen in so few words is usually a slip of the alignment.
const FEWEST_RULE_USES = { words: 2, names: 4 };
const MOST_COUNT = 255;

/** The entries' katakana with the glosses that they spell. */
export const transliterationsIn = (
  entries: EdictEntry[],
  kind: 'words' | 'names',
  costs: EditCosts,
): Loanword[] =>
  loanwordsIn(entries).filter(
    ({ romaji, letters }) => soundSimilarity(romaji, letters, costs) >= LEAST_SIMILARITY[kind],
  );

/** Shares a loanword's letters among its beats. A silent letter goes with the beat before it. */
function spell(loanword: Loanword, costs: EditCosts): SpeltWord {
  const beatOf = loanword.sounds.flatMap((sound, beat) => [...romajiOf(sound)].map(() => beat));
  const spelt: SpeltWord = loanword.sounds.map((sound) => [sound, '']);
  let [read, written] = [0, 0];
  for (const [from, to] of editPath(loanword, costs).edits) {
    if (from !== GAP) read++;
    const beat = spelt[beatOf[read - 1] ?? 0];
    if (beat && to !== GAP) beat[1] += loanword.letters.charAt(written++);
  }
  return spelt;
}

/** A compound's words, as far as its beats divide where they do. */
function wordsOf(spelt: SpeltWord, words: string[]): SpeltWord[] {
  const parts: SpeltWord[] = [[]];
  for (const beat of spelt) {
    const letters = lettersIn(parts.at(-1) ?? []);
    const isOver = letters === words[parts.length - 1] && beat[1] && !'ーッン'.includes(beat[0]);
    if (isOver) parts.push([]);
    parts.at(-1)?.push(beat);
  }
  return parts.filter((part, index) => lettersIn(part) === words[index]);
}

const lettersIn = (word: SpeltWord): string => word.map(([, letters]) => letters).join('');
const katakanaIn = (word: SpeltWord): string => word.map(([sound]) => sound).join('');

const speltWordsIn = (entries: EdictEntry[], kind: 'words' | 'names', costs: EditCosts): SpeltWord[] =>
  transliterationsIn(entries, kind, costs).flatMap((loanword) =>
    wordsOf(spell(loanword, costs), loanword.words),
  );

function buildSpeller(name: 'words' | 'names', words: SpeltWord[]): FlatArrays {
  const distinct = [...new Set(words.map((word) => word.map((beat) => beat.join(' ')).join('/')))];
  const sequences = distinct.map((word) => word.split('/'));
  const uses = new Map<string, number>();
  for (const rule of sequences.flat()) tally(uses, rule);
  const rules = [
    '',
    ...[...uses].flatMap(([rule, count]) => (count >= FEWEST_RULE_USES[name] ? [rule] : [])),
  ];
  const tokens = new Map(rules.map((rule, token) => [rule, token]));
  const numbered = sequences.map((word) => word.map((rule) => tokens.get(rule) ?? -1));
  const usable = numbered.filter((word) => !word.includes(-1));
  return { ...packStrings(`${name}.rules`, rules), ...buildSequenceModel(name, usable, SPELLER_ORDER) };
}

function packLoanwords(words: SpeltWord[]): FlatArrays {
  const counts = new Map<string, number>();
  for (const word of words) tally(counts, loanwordKey(katakanaIn(word), lettersIn(word)));
  const keys = [...counts.keys()].sort();
  return {
    ...packStrings('loanwords', keys),
    'loanwords.counts': Uint8Array.from(keys, (key) => Math.min(MOST_COUNT, counts.get(key) ?? 0)),
  };
}

/** The arrays that `SoundModels` reads. */
export function buildSoundModels(entries: EdictEntry[], names: EdictEntry[], costs: EditCosts): FlatArrays {
  const words = speltWordsIn(entries, 'words', costs);
  return {
    ...buildSpeller('words', words),
    ...buildSpeller('names', [...speltWordsIn(names, 'names', costs), ...words]),
    ...packLoanwords(words),
  };
}
