import { weightOf } from './own-text.ts';
import { languageOfLine } from './page-language.ts';

/** The lines between two block boundaries or blank lines. They are one paragraph, or several. */
export interface Stack {
  lines: string[];
  /** False for menus, lists of links and code, which say nothing of how the page writes its paragraphs. */
  isProse: boolean;
}

const FINISHED = /(?:[.!?。．！？…‥」』♪]|[―—─]{2})["'”’)）\]］〕】\s]*$/;
const INNER_STOP = /[。！？](?![」』）\s]*$)|[a-z]{2}[.!?]["”]? +["“]?[A-Z]/;
const OPENS_PARAGRAPH = /^[\r\n\t ]*[　「『]/;
// Wrapping ends a line at a stop only by chance. Titles and lead-ins end a paragraph without one.
const LEAST_FINISHED_SHARE = 0.6;
// In English characters. Hardly any one paragraph is as long as this, or has so many lines that end at a stop.
const LONGEST_PARAGRAPH = 1500;
const MOST_SENTENCE_LINES = 6;
const LONGEST_TITLE = 40;
const LONGEST_VERSE = 100;

const weightOfAll = (stacks: Stack[]): number =>
  stacks.reduce((sum, { lines }) => lines.reduce((more, line) => more + weightOf(line), sum), 0);
const shareOf = (lines: string[], pattern: RegExp): number =>
  lines.filter((line) => pattern.test(line)).length / lines.length;
export const isFinished = (line: string): boolean => FINISHED.test(line.trimEnd().slice(-12));

function endsLinesAtStops({ lines }: Stack): boolean {
  const ended = lines.slice(0, -1);
  const finished = ended.filter(isFinished);
  if (!finished.length) return false;
  const weigh = (some: string[]): number => weightOfAll([{ lines: some, isProse: true }]);
  return weigh(finished) >= LEAST_FINISHED_SHARE * weigh(ended) && finished.length >= ended.length / 3;
}

const isOverlong = (stack: Stack): boolean =>
  stack.lines.length > MOST_SENTENCE_LINES && weightOfAll([stack]) > LONGEST_PARAGRAPH;

/** Whether lines are the page's paragraphs, and not the sentences of paragraphs that it parts in some other way. */
function areParagraphs(stacked: Stack[], prose: Stack[]): boolean {
  const weight = weightOfAll(stacked);
  if (weight < weightOfAll(prose) / 2) return false;
  const lines = stacked.flatMap((stack) => stack.lines);
  if (shareOf(lines, INNER_STOP) >= 1 / 3 || shareOf(lines, OPENS_PARAGRAPH) >= 2 / 3) return true;
  const tall = stacked.filter((stack) => stack.lines.length > MOST_SENTENCE_LINES);
  return weightOfAll(tall) > weight / 2 || (stacked.length === 1 && lines.length > 2);
}

/** Among lines that are paragraphs, one may still be wrapped. */
function runsOn(line: string, next: string): boolean {
  if (isFinished(line) || OPENS_PARAGRAPH.test(next)) return false;
  const text = line.trim();
  if (/[,、，]$/.test(text) || /^\s*[a-z]+\b/.test(next)) return true;
  return weightOf(text) > LONGEST_TITLE && /[ぁ-ん]$/.test(text);
}

function changesLanguage(line: string, next: string): boolean {
  const [first, second] = [languageOfLine(line), languageOfLine(next)];
  return first !== undefined && second !== undefined && first !== second;
}

const isBilingual = ({ lines }: Stack): boolean =>
  lines.some((line, at) => at > 0 && changesLanguage(lines[at - 1] ?? '', line));

/**
 * For each stack, whether each of its lines begins a paragraph. A line break ends one on a page that has no
 * other way to, and on a page that gives each paragraph in both languages. Elsewhere it only wraps a line.
 */
export function paragraphStarts(stacks: Stack[]): boolean[][] {
  const prose = stacks.filter(({ isProse }) => isProse);
  const broken = prose.filter(({ lines }) => lines.length > 1);
  const stacked = broken.filter(endsLinesAtStops);
  // Verse has short lines that end anywhere, and its stanza stays whole on any page.
  const isVerse = (stack: Stack): boolean =>
    !endsLinesAtStops(stack) &&
    !stack.lines.some((line) => isFinished(line) && weightOf(line) > LONGEST_VERSE);
  const parted = new Set(
    stacked.length && areParagraphs(stacked, prose)
      ? broken.filter((stack) => !isVerse(stack))
      : stacked.filter(isOverlong),
  );
  const hasBothLanguages = weightOfAll(broken.filter(isBilingual)) > weightOfAll(prose) / 3;
  return stacks.map((stack) =>
    stack.lines.map((line, at) => {
      const previous = stack.lines[at - 1];
      if (previous === undefined) return true;
      if (hasBothLanguages && stack.isProse && isBilingual(stack)) return changesLanguage(previous, line);
      return parted.has(stack) && !runsOn(previous, line);
    }),
  );
}
