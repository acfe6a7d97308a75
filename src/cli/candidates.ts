import type { Candidate, Context, ContextSide, Ground, LookupResult } from '../core/terms/lookup-result.ts';
import { isGuess } from '../core/terms/lookup-result.ts';
import { type Language, otherLanguage } from '../core/text/language.ts';
import { collapseSpaces } from '../core/text/normalise.ts';
import type { Answer } from './command.ts';

const CONTEXTS_SHOWN = 2;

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

function candidateLines(candidate: Candidate, place: number, language: Language): string[] {
  const { text, grounds, count, variants, note, contexts, doubtful } = candidate;
  const caution = isGuess(candidate) ? 'a guess: ' : doubtful ? 'doubtful: ' : '';
  const support = grounds.map((ground) => GROUND_NAMES[ground]).join(', ');
  const spellings = variants.map((variant) => `${variant.text} ×${variant.count}`).join(', ');
  return [
    `${String(place).padStart(2)}. ${text}${count ? `  ×${count}` : ''}  (${caution}${support})`,
    ...(note ? [`    Note: ${note}`] : []),
    ...(variants.length > 1 ? [`    Spelt ${spellings}`] : []),
    ...contexts.slice(0, CONTEXTS_SHOWN).flatMap((context) => contextLines(context, language)),
  ];
}

function resultLines({ term, language, candidates, otherContexts, more }: LookupResult): string[] {
  const others = otherContexts.slice(0, CONTEXTS_SHOWN).flatMap((context) => contextLines(context, language));
  return [
    candidates.length ? term : `No translation of "${term}" was found. Try a shorter term, or more text.`,
    ...candidates.flatMap((candidate, index) => candidateLines(candidate, index + 1, language)),
    ...(others.length ? ['Also in:', ...others] : []),
    ...(more ? ['The counts are from a sample of the passages that may hold it.'] : []),
  ];
}

/** A lookup's result as the terminal prints it. */
export const candidatesAnswer = (result: LookupResult): Answer => ({
  json: result,
  text: () => resultLines(result).join('\n'),
});
