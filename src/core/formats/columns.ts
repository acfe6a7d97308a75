import { JAPANESE_LETTER } from '../text/language.ts';
import { normalise } from '../text/normalise.ts';
import { filledCells, type Row } from './delimited.ts';
import { formatFailure } from './failures.ts';

export interface Columns {
  en: number;
  ja: number;
  /** A table with a document column is a memory, and one without is a glossary. */
  document?: number;
}

const HEADINGS = {
  en: /^(?:en(?:[-_]\w\w)?|eng|english(?: \w+)?|英語|英文|英単語)$/,
  ja: /^(?:ja(?:[-_]\w\w)?|jpn?|japanese(?: \w+)?|日本語|和文|和訳)$/,
  source: /^(?:source(?: \w+)?|term|word|original|原文|原語|用語)$/,
  target: /^(?:target(?: \w+)?|translation|訳文|訳語|対訳|訳|意味)$/,
  document: /^(?:doc(?:ument)?(?:[ _]?id)?|文書)$/,
};
const SAMPLE_ROWS = 2000;

function headingOf(cell = ''): string | undefined {
  const plain = normalise(cell);
  return Object.entries(HEADINGS).find(([, pattern]) => pattern.test(plain))?.[0];
}

/** "English, 日本語" is a header, but "English, 英語" is an entry: both of its cells name one thing. */
function isHeader({ cells }: Row): boolean {
  const headings = new Set(cells.map(headingOf));
  return (headings.has('en') && headings.has('ja')) || (headings.has('source') && headings.has('target'));
}

function shareOf(rows: Row[], column: number, pattern: RegExp): number {
  const filled = rows.flatMap(({ cells }) => cells[column] || []);
  return filled.filter((cell) => pattern.test(cell)).length / (filled.length || 1);
}

function inLanguageOrder(rows: Row[], left: number, right: number): Columns {
  const [first = 0, second = 0] = [left, right].map((column) => shareOf(rows, column, JAPANESE_LETTER));
  return first > Math.max(second, 0.3) ? { ja: left, en: right } : { en: left, ja: right };
}

function columnsByHeader(header: Row, rows: Row[]): Columns {
  const headings = header.cells.map(headingOf);
  const at = (heading: string): number => headings.indexOf(heading);
  const named = at('en') >= 0 && at('ja') >= 0;
  const sides = named ? { en: at('en'), ja: at('ja') } : inLanguageOrder(rows, at('source'), at('target'));
  return at('document') >= 0 ? { ...sides, document: at('document') } : sides;
}

/** The document comes first, unless the first column is prose and another is a name that repeats. */
function memoryColumns(rows: Row[]): Columns {
  const isProse = (column: number): boolean => shareOf(rows, column, /[ 。]/) >= 0.5;
  const isName = (column: number): boolean => {
    const names = new Set(rows.map(({ cells }) => cells[column] ?? ''));
    return (
      !names.has('') &&
      names.size < rows.length &&
      !isProse(column) &&
      !shareOf(rows, column, JAPANESE_LETTER)
    );
  };
  const named = (isProse(0) && [1, 2].find(isName)) || 0;
  const [left = 1, right = 2] = [0, 1, 2].filter((column) => column !== named);
  return { ...inLanguageOrder(rows, left, right), document: named };
}

function columnsByContent(rows: Row[], isMemory: boolean): Columns | undefined {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const firstRepeats = new Set(rows.map(({ cells }) => cells[0])).size <= rows.length / 3;
  const hasSentences = [1, 2].some((column) => shareOf(rows, column, /。/) >= 0.2);
  const isJapanese = (column: number): boolean => shareOf(rows, column, JAPANESE_LETTER) >= 0.3;
  const isEnglish = (column: number): boolean =>
    !isJapanese(column) && shareOf(rows, column, /[a-zａ-ｚ]/i) >= 0.5;
  const arePair = (left: number): boolean =>
    (isEnglish(left) && isJapanese(left + 1)) || (isJapanese(left) && isEnglish(left + 1));
  if (width >= 3 && (isMemory || (firstRepeats && hasSentences && arePair(1)))) return memoryColumns(rows);
  const left = Array.from({ length: width - 1 }, (_, column) => column).find(arePair);
  return left === undefined ? undefined : inLanguageOrder(rows, left, left + 1);
}

/** Finds which column is which, and drops the title and the header where there are any. */
export function findColumns(table: Row[], isMemory: boolean): { columns: Columns; rows: Row[] } {
  const start = table.findIndex((row) => filledCells(row) > 1 && !row.cells[0]?.startsWith('# '));
  const untitled = table.slice(Math.max(start, 0));
  const headerAt = untitled.slice(0, 3).findIndex(isHeader);
  const header = untitled[headerAt];
  const rows = untitled.slice(headerAt + 1);
  const sample = rows.slice(0, SAMPLE_ROWS);
  const columns = header ? columnsByHeader(header, sample) : columnsByContent(sample, isMemory);
  if (!columns || start < 0) throw formatFailure('noColumns', untitled[0]?.line ?? 1);
  return { columns, rows };
}
