import { idiomKey, phraseWords } from '../../lexicon/idiom-key.ts';
import { ordinaryFirst } from '../../lexicon/labels.ts';
import { isStopWord, writtenWords } from '../../text/english-words.ts';
import { findTerm } from '../../text/find-term.ts';
import { overlaps, type Span, textOf } from '../../text/span.ts';
import { englishHeadwords } from '../headwords/english.ts';
import { japaneseHeadwords } from '../headwords/japanese.ts';
import type { Lexicon } from '../lexicon.ts';
import type { LookupResult } from '../lookup-result.ts';
import { type Term, termOf } from '../term.ts';
import { inBrief } from './consult.ts';

const MOST_IDIOMS = 6;
const MOST_PLACES = 3;
// In words, and in characters around the selection.
const LONGEST_IDIOM = 8;
const REACH = 60;
const CLAUSE_BREAK = /[.,;:!?()"“”—。、「」\n]/;

/** The runs of words within one clause that hold `mark` and more, the longest first. */
function runsAround(paragraph: string, words: Span[], mark: Span): string[] {
  const first = words.findIndex((word) => overlaps(word, mark));
  const last = words.findLastIndex((word) => overlaps(word, mark));
  const runs: { text: string; length: number }[] = [];
  for (let from = Math.max(0, last + 1 - LONGEST_IDIOM); from <= first; from++) {
    for (let to = last; to < Math.min(words.length, from + LONGEST_IDIOM); to++) {
      const text = textOf(paragraph, { start: words[from]?.start ?? 0, end: words[to]?.end ?? 0 });
      if (to - from > last - first && !CLAUSE_BREAK.test(text)) runs.push({ text, length: to - from });
    }
  }
  return runs.sort((a, b) => b.length - a.length).map(({ text }) => text);
}

/** An English run's headword, if it is an idiom that the term is a part of, and not merely the object of. */
function englishIdiom(run: string, { text }: Term, lexicon: Lexicon): string | undefined {
  const { lemmas, entries } = lexicon;
  const own = phraseWords(text).flatMap((word) => [word, ...lemmas.lemmasOf(word).map(({ lemma }) => lemma)]);
  return englishHeadwords(run, lexicon)
    .map((headword) => headword.text)
    .find((headword) => {
      const words = idiomKey(phraseWords(headword)).split(' ');
      const isSetPhrase =
        entries.english(headword).senses !== undefined ||
        words.filter((word) => !isStopWord(word)).length > 1;
      return (
        isSetPhrase &&
        words.length > idiomKey(phraseWords(text)).split(' ').length &&
        words.some((word) => own.includes(word))
      );
    });
}

function japaneseIdiom(run: string, { text, headwords }: Term, lexicon: Lexicon): string | undefined {
  const [headword] = japaneseHeadwords(run, lexicon);
  const isLonger = (idiom: string): boolean =>
    idiom.length > Math.max(text.length, headwords[0]?.text.length ?? 0) + 1;
  return headword && isLonger(headword.text) ? headword.text : undefined;
}

function idiomsInParagraph(term: Term, paragraph: string, lexicon: Lexicon): string[] {
  const { text, language } = term;
  return findTerm(paragraph, text, language)
    .slice(0, MOST_PLACES)
    .flatMap(({ start, end }) => {
      const from = Math.max(0, start - REACH);
      const near = paragraph.slice(from, end + REACH);
      const words = language === 'en' ? writtenWords(near) : lexicon.analyse(near);
      for (const run of runsAround(near, words, { start: start - from, end: end - from })) {
        const idiom = (language === 'en' ? englishIdiom : japaneseIdiom)(run, term, lexicon);
        if (idiom) return [idiom];
      }
      return [];
    });
}

/** The Japanese idioms that begin with the term: a noun, a particle, and more. */
function japaneseIdioms({ text }: Term, { dictionary, entries }: Lexicon): string[] {
  const keys = dictionary.keys('ja');
  const idioms = [...'のをがにも'].flatMap((particle) => {
    const found: string[] = [];
    for (let at = keys.lowerBound(`${text}${particle}\0`); keys.at(at).startsWith(text + particle); at++)
      found.push(keys.at(at));
    return found.slice(0, 10 * MOST_IDIOMS).flatMap((key) => entries.japanese(key).slice(0, 1));
  });
  return idioms.sort((a, b) => (b.uses ?? 0) - (a.uses ?? 0)).map(({ spelling }) => spelling);
}

/** The idiom that the selection is a part of in its paragraph, and then others that have it. */
export function idiomsWith(term: Term, paragraph: string, lexicon: Lexicon): LookupResult['idioms'] {
  const { language, headwords } = term;
  const here = idiomsInParagraph(term, paragraph, lexicon);
  const others =
    language === 'ja'
      ? japaneseIdioms(term, lexicon)
      : headwords.flatMap(({ text }) => lexicon.entries.english(text).idioms ?? []);
  const idioms = [...new Set([...here, ...others])].slice(0, MOST_IDIOMS).map((text) => {
    const brief = inBrief(termOf({ text, language }, lexicon), lexicon);
    return { ...brief, isInParagraph: here.includes(text), labels: brief.translations[0]?.labels };
  });
  return ordinaryFirst(idioms.filter(({ translations }) => translations.length)).map(
    ({ labels: _, ...idiom }) => idiom,
  );
}
