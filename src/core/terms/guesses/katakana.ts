import type { Translation } from '../../lexicon/word-table.ts';
import { isKatakana } from '../../text/katakana.ts';
import { consult } from '../dictionary/consult.ts';
import { listedNames } from '../dictionary/names.ts';
import type { Lexicon } from '../lexicon.ts';
import { MOST_CANDIDATES, MOST_GUESSES } from '../limits.ts';
import { isAcronym, isCapitalised, type Term, termOf } from '../term.ts';

const MOST_PARTS = 5;
const LINKING_WORD = /^(?:al|bin|da|de|del|der|di|du|el|la|le|van|von)$/;
// Below this, the first spelling of a held-out loanword is wrong more often than right.
const LEAST_LOANWORD_SHARE = 0.3;
// How far the library's spelling of a part, and a dictionary's, outweigh what the model would write.
const BONUS = { attested: 4, listed: 1 };
const SAME_SOUND = 0.5;

/** The katakana that the library clearly has for one word, if any. */
export type AttestedSpelling = (part: Term) => Promise<string | undefined>;

function listedSpellings(part: Term, lexicon: Lexicon): string[] {
  const texts = [...listedNames(part, lexicon), ...consult(part, lexicon).words].map(({ text }) => text);
  return texts.filter(
    (text) => isKatakana(text) && lexicon.transliterator.similarity(text, part.text) >= SAME_SOUND,
  );
}

async function spellingsOfPart(
  part: Term,
  attested: AttestedSpelling,
  lexicon: Lexicon,
): Promise<Translation[]> {
  const weights = new Map(
    lexicon.transliterator.toKatakana(part.text, 'name').map(({ text, weight }) => [text, weight]),
  );
  const favour = (text: string, bonus: number): void => {
    weights.set(text, (weights.get(text) ?? 0) + bonus);
  };
  for (const text of new Set(listedSpellings(part, lexicon)))
    favour(text, BONUS.listed * (0.2 + (weights.get(text) ?? 0)) * 3);
  const seen = await attested(part);
  if (seen) favour(seen, BONUS.attested * Math.max(1, ...weights.values()));
  const total = [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  return [...weights]
    .map(([text, weight]) => ({ text, weight: weight / total }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_GUESSES);
}

/** Whether a word can be a part of a person's name: it is no ordinary word, or it is listed as a name too. */
function isNamePart(word: string, lexicon: Lexicon): boolean {
  if (LINKING_WORD.test(word) || /^\p{Lu}$/u.test(word)) return true;
  const isOrdinary =
    lexicon.entries.english(word).senses?.some(({ headword }) => !headword) === true ||
    lexicon.lemmas.lemmasOf(word.toLowerCase()).length > 0;
  return (
    isCapitalised(word) &&
    !isAcronym(word) &&
    (!isOrdinary || lexicon.names.translate(word, 'en').some(({ text }) => isKatakana(text)))
  );
}

/** An English name or loanword in katakana, the likeliest first. A name's parts are joined with a dot. */
export async function katakanaGuesses(
  { text }: Term,
  attested: AttestedSpelling,
  lexicon: Lexicon,
): Promise<Translation[]> {
  const words = text.split(/[ .-]+/).filter(Boolean);
  if (!/^[\p{sc=Latin} .'’-]+$/u.test(text) || words.length > MOST_PARTS || isAcronym(text)) return [];
  if (words.length === 1) {
    const spellings = lexicon.transliterator.toKatakana(text, isCapitalised(text) ? 'name' : 'word');
    if (isCapitalised(text)) return spellings.slice(0, MOST_CANDIDATES);
    return (spellings[0]?.weight ?? 0) >= LEAST_LOANWORD_SHARE ? spellings.slice(0, MOST_GUESSES) : [];
  }
  if (!words.every((word) => isNamePart(word, lexicon)) || !words.some(isCapitalised)) return [];
  let names: Translation[] = [{ text: '', weight: 1 }];
  for (const word of words) {
    const part = termOf({ text: word, language: 'en' }, lexicon);
    // An initial stays a letter, as in ジョージ・W・ブッシュ.
    const spellings =
      word.length === 1 ? [{ text: word, weight: 1 }] : await spellingsOfPart(part, attested, lexicon);
    names = names
      .flatMap((head) =>
        spellings.map((tail) => ({
          text: head.text ? `${head.text}・${tail.text}` : tail.text,
          weight: head.weight * tail.weight,
        })),
      )
      .sort((a, b) => b.weight - a.weight)
      .slice(0, MOST_GUESSES);
  }
  return names.filter(({ weight }) => weight >= (names[0]?.weight ?? 0) / 10);
}
