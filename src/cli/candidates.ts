import type { Candidate, Context, ContextSide, Ground, LookupResult } from '../core/terms/lookup-result.ts';
import { foldGuesses, isGuess } from '../core/terms/lookup-result.ts';
import { type Language, otherLanguage } from '../core/text/language.ts';
import { collapseSpaces } from '../core/text/normalise.ts';
import type { Answer } from './command.ts';
import { entryLines, labelled, relatedLine } from './entries.ts';

const CONTEXTS_SHOWN = 2;
const BAR_WIDTH = 10;

const GROUND_NAMES: Record<Ground, string> = {
  preferred: 'preferred',
  library: 'seen in the library',
  mined: 'seen in Japanese text',
  dictionary: 'dictionary',
  composed: 'composed',
  sound: 'by sound',
};

export function markedSentence({ text, sentence, marks }: ContextSide): string {
  let marked = '';
  let at = sentence.start;
  for (const { start, end } of marks) {
    if (start < at || end > sentence.end) continue;
    marked += `${text.slice(at, start)}【${text.slice(start, end)}】`;
    at = end;
  }
  return collapseSpaces(marked + text.slice(at, sentence.end));
}

function contextLines(context: Context, language: Language): string[] {
  const { urls, title } = context.source;
  const sentences = [language, otherLanguage(language)].map((side) => markedSentence(context[side]));
  const source = urls.ja || urls.en || title;
  return [...sentences, source && `— ${source}`].filter(Boolean).map((line) => `      ${line}`);
}

const barOf = (share: number): string =>
  '█'.repeat(Math.max(1, Math.round(share * BAR_WIDTH))).padEnd(BAR_WIDTH, '░');

function candidateLines(candidate: Candidate, place: number, result: LookupResult, shown: number): string[] {
  const { grounds, count, variants, note, contexts, doubtful } = candidate;
  const caution = isGuess(candidate) ? 'a guess: ' : doubtful ? 'doubtful: ' : '';
  const support = grounds.map((ground) => GROUND_NAMES[ground]).join(', ');
  const spellings = variants.map((variant) => `${variant.text} ×${variant.count}`).join(', ');
  const tally = count ? `  ×${result.more ? '~' : ''}${count}` : '';
  const bar =
    count && !doubtful && result.passages > 1 ? `  ${barOf(Math.min(1, count / result.passages))}` : '';
  return [
    `${String(place).padStart(2)}. ${labelled(candidate)}${tally}  (${caution}${support})${bar}`,
    ...(note ? [`    Note: ${note}`] : []),
    ...(variants.length > 1 ? [`    Spelt ${spellings}`] : []),
    ...contexts.slice(0, doubtful ? 0 : shown).flatMap((context) => contextLines(context, result.language)),
  ];
}

function headingOf({ term, candidates, passages, more }: LookupResult): string {
  const name = candidates.length
    ? term
    : `No translation of "${term}" was found. Try a shorter term, or more text.`;
  if (!passages) return name;
  return `${name}  (in ${more ? 'about ' : ''}${passages} passage${passages === 1 ? '' : 's'})`;
}

function resultLines(result: LookupResult, shown: number): string[] {
  const { language, candidates, entries, idioms, words, otherContexts, more } = result;
  const [likely, folded] = foldGuesses(candidates);
  const section = (title: string, lines: string[]): string[] => (lines.length ? [title, ...lines] : []);
  return [
    headingOf(result),
    ...section('It is part of:', idioms.filter(({ isInParagraph }) => isInParagraph).map(relatedLine)),
    ...likely.flatMap((candidate, index) => candidateLines(candidate, index + 1, result, shown)),
    ...(folded.length ? [`    Or: ${folded.map(({ text }) => text).join(', ')}`] : []),
    ...section('Word by word:', words.map(relatedLine)),
    ...entries.flatMap(entryLines),
    ...section('Idioms:', idioms.filter(({ isInParagraph }) => !isInParagraph).map(relatedLine)),
    ...section(
      'Also in:',
      otherContexts.slice(0, shown).flatMap((context) => contextLines(context, language)),
    ),
    ...(more ? ['The counts are estimates, from an even sample of the passages.'] : []),
  ];
}

/** A lookup's result as the terminal prints it, with `shown` contexts for each candidate. */
export const candidatesAnswer = (result: LookupResult, shown = CONTEXTS_SHOWN): Answer => ({
  json: result,
  text: () => resultLines(result, shown).join('\n'),
});
