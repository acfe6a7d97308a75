import { otherLanguage } from '../text/language.ts';
import { textOf } from '../text/span.ts';
import { dice, type Footprint, frequenciesOf } from './dice.ts';
import type { Lexicon } from './lexicon.ts';
import type { Offer } from './offers.ts';
import { offerOf, searcherFor } from './sightings.ts';
import { englishTokens } from './spans/english-tokens.ts';
import { japaneseTokens } from './spans/japanese-tokens.ts';
import type { Use } from './uses.ts';

const MOST_SENTENCES = 16;
const LONGEST_SENTENCE = 300;
const MOST_CHECKED = 10;
const MOST_COMPANIONS = 3;
const LEAST_DICE = 0.15;
// Above a dictionary's entry that nobody used, and below a clear use.
const SCORE_PER_DICE = 0.25;

/** The words that recur in the uses' translations, commonest first. */
function recurringWords(uses: Use[], lexicon: Lexicon): { text: string; surface: string }[] {
  const words = new Map<string, { text: string; surface: string; count: number }>();
  for (const { passage, sentence, language } of uses.slice(0, MOST_SENTENCES)) {
    const target = otherLanguage(language);
    const translation = textOf(passage[target], sentence[target]).slice(-LONGEST_SENTENCE);
    const tokens = (target === 'ja' ? japaneseTokens : englishTokens)(translation, lexicon);
    const content = tokens.filter(({ isContent, plain }) => isContent && plain.length > 1);
    for (const [surface, text] of new Map(content.map(({ plain, lemma }) => [plain, lemma])))
      words.set(surface, { text, surface, count: (words.get(surface)?.count ?? 0) + 1 });
  }
  return [...words.values()].filter(({ count }) => count > 1).sort((a, b) => b.count - a.count);
}

/**
 * For a common term that no single sentence explains, as "said" beside a long quotation: the words that keep it
 * company, by Dice's coefficient alone (Han et al., 2.2). Company is no proof, so they are doubtful.
 */
export async function companionOffers(uses: Use[], footprint: Footprint, lexicon: Lexicon): Promise<Offer[]> {
  const words = recurringWords(uses, lexicon).slice(0, MOST_CHECKED);
  const frequencies = await frequenciesOf(
    words.map(({ surface }) => surface),
    footprint,
  );
  return words
    .map((word, index) => {
      const { together = 0, all = 0 } = frequencies[index] ?? {};
      return { word, coefficient: dice(together, footprint.likely.length, all) };
    })
    .filter(({ coefficient }) => coefficient >= LEAST_DICE)
    .sort((a, b) => b.coefficient - a.coefficient)
    .slice(0, MOST_COMPANIONS)
    .flatMap(({ word, coefficient }) => {
      const search = searcherFor([word]);
      const sightings = uses.flatMap((use) => search(use) ?? []);
      return sightings.length ? { ...offerOf(sightings, SCORE_PER_DICE * coefficient), doubtful: true } : [];
    });
}
