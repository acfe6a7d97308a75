import type { EdictEntry } from '../../core/lexicon/edict.ts';
import { termOfGloss } from '../../core/lexicon/glosses.ts';
import { isStopWord, writtenWords } from '../../core/text/english-words.ts';
import { stem } from '../../core/text/stem.ts';
import { tally } from '../../core/text/tally.ts';

type Example = [given: string[], produced: string[]];

const ITERATIONS = 4;
const FEWEST_MEETINGS = 0.6;
const LEAST_WEIGHT = 0.008;

/** The expected meetings of each given and produced token, by IBM Model 1 (Brown et al., 1993). */
function expectedMeetings(examples: Example[]): Map<string, number> {
  let meetings = new Map<string, number>();
  let totals = new Map<string, number>();
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const fresh = new Map<string, number>();
    const freshTotals = new Map<string, number>();
    for (const [given, produced] of examples) {
      for (const token of produced) {
        const chances = given.map(
          (cause) => (meetings.get(`${cause} ${token}`) ?? 1) / (totals.get(cause) ?? 1),
        );
        const sum = chances.reduce((all, chance) => all + chance, 0);
        given.forEach((cause, index) => {
          tally(fresh, `${cause} ${token}`, (chances[index] ?? 0) / sum);
          tally(freshTotals, cause, (chances[index] ?? 0) / sum);
        });
      }
    }
    [meetings, totals] = [fresh, freshTotals];
  }
  return meetings;
}

/** Rows of a kanji, an English stem, and the geometric mean of each one's chance given the other. */
export function learnKanjiMeanings(entries: EdictEntry[]): string[][] {
  const examples = entries.flatMap(({ headwords: [headword = ''], senses }): Example[] => {
    const kanji = headword.match(/[一-鿿]/g);
    if (!kanji || /[ァ-ヺ]/.test(headword)) return [];
    return senses.flat().map((gloss) => {
      const words = writtenWords(termOfGloss(gloss) ?? '').filter(({ plain }) => !isStopWord(plain));
      return [kanji, words.map(({ plain }) => stem(plain))];
    });
  });
  const pairs = [...expectedMeetings(examples)].map(([key, count]) => ({ tokens: key.split(' '), count }));
  const totals = new Map<string, number>();
  for (const { tokens, count } of pairs) for (const token of tokens) tally(totals, token, count);
  return pairs.flatMap(({ tokens: [kanji = '', word = ''], count }) => {
    const weight = count / Math.sqrt(((totals.get(kanji) ?? 0) + 1) * ((totals.get(word) ?? 0) + 1));
    return count >= FEWEST_MEETINGS && weight >= LEAST_WEIGHT ? [[kanji, word, weight.toPrecision(2)]] : [];
  });
}
