import { JAPANESE_LETTER } from '../text/language.ts';
import { isFinished } from './line-breaks.ts';
import { weightOf } from './own-text.ts';

// In columns. Nobody wraps text outside these.
const MARGINS = { least: 24, most: 140 };
// An address or a table may run past the margin.
const SHARE_WITHIN_MARGIN = 0.95;
const FULL_LINE = 0.75;
const LEAST_LOWER_CASE_SHARE = 0.5;
const MOST_LINES_PER_STOP = 8;
const ITEM = /^\s*(?:[-*+•]\s|[・●■◆※]|\(?\d{1,3}[.)]\s|[（(]?[\d０-９]{1,3}[．）])/;
const RULE = /^\s*([-=*_~─━])\1{2,}\s*$/;

const indentOf = (line: string): number => weightOf(/^\s*/.exec(line)?.[0] ?? '');
const firstWordOf = (line: string): string => /^\s*([!-~]*)/.exec(line)?.[1] ?? '';

/** The column at which lines were wrapped. Undefined where each is a paragraph, or an entry of a list. */
function marginOf(lines: string[]): number | undefined {
  const widths = lines.filter(Boolean).map(weightOf);
  const margin = widths.sort((a, b) => a - b)[Math.ceil(SHARE_WITHIN_MARGIN * widths.length) - 1] ?? 0;
  if (margin < MARGINS.least || margin > MARGINS.most) return undefined;
  const full = lines.flatMap((line, at) => {
    const next = lines[at + 1];
    return next && !ITEM.test(next) && weightOf(line) >= FULL_LINE * margin ? { line, next, at } : [];
  });
  // A sentence that was cut goes on to a stop. The lines of a title page or a list never do.
  const lastStop = lines.findLastIndex(isFinished);
  const cut = full.filter(({ line, at }) => !isFinished(line) && at < lastStop);
  const runningOn = cut.filter(({ next }) => JAPANESE_LETTER.test(next) || /^\s*[a-z]/.test(next));
  const stops = lines.join('\n').match(/[。．！？]|[.!?]["”)]?(?:\s|$)/g)?.length ?? 0;
  const isWrapped =
    cut.length > full.length / 2 &&
    runningOn.length >= LEAST_LOWER_CASE_SHARE * cut.length &&
    stops * MOST_LINES_PER_STOP >= widths.length;
  return isWrapped ? margin : undefined;
}

function runsOn(line: string, next: string, margin: number): boolean {
  if (!line || ITEM.test(next)) return false;
  const width = weightOf(line) + firstWordOf(next).length;
  if (!isFinished(line)) return width >= margin / 2 || /[,、，]$/.test(line) || /^\s*[a-z]/.test(next);
  const isIndented = indentOf(next) > indentOf(line) && !ITEM.test(line);
  return width >= FULL_LINE * margin && !isIndented && !/^\s*「/.test(next);
}

/** The paragraphs of plain text: its lines, unless they were wrapped at a margin. */
export function paragraphsOfText(text: string): string[] {
  const written = text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const lines = written.map((line) => (RULE.test(line) ? '' : line));
  const margin = marginOf(lines);
  if (margin === undefined) return written;
  const breakBefore = (line: string, previous = ''): string => {
    if (!runsOn(previous, line, margin)) return '\0';
    return /[a-z]-$/.test(previous) ? '' : '\n';
  };
  const joined = lines.map(
    (line, at) => breakBefore(line, lines[at - 1]) + line.trimStart().replaceAll('\0', ''),
  );
  return joined.join('').split('\0');
}
