import Papa from 'papaparse';
import { formatFailure } from './failures.ts';
import { guardFormula, unguardFormula } from './spreadsheet-text.ts';

export interface Row {
  cells: string[];
  line: number;
}

export interface Table {
  rows: Row[];
  delimiter: string;
}

const SAMPLE_ROWS = 200;

export const filledCells = ({ cells }: Row): number => cells.filter(Boolean).length;

/** Text is full of commas but has few semicolons and no tabs, so the rarer separator wins where it splits most rows. */
function delimiterOf(text: string): string {
  const splitShare = (delimiter: string): number => {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: true });
    return data.filter((cells) => cells.length > 1).length / (data.length || 1);
  };
  const shares = ['\t', ';', ','].map((delimiter) => ({ delimiter, share: splitShare(delimiter) }));
  const best = Math.max(...shares.map(({ share }) => share));
  return shares.find(({ share }) => share >= 0.75 * best)?.delimiter ?? '\t';
}

/** Whether a quotation in the text was taken for a quoted cell, and ran on over the next cells or rows. */
function swallowsCells(rows: string[][]): boolean {
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 2);
  return rows.some((cells) =>
    cells.some((cell) => cell.includes('\t') && (cell.includes('\n') || cells.length < width)),
  );
}

function splitRows(text: string, delimiter: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const [error] = errors;
  // Spreadsheets quote tab-separated text, but OmegaT and scripts do not: there a quotation mark is just text.
  if (delimiter === '\t' && (error || swallowsCells(data))) {
    return text.split('\n').map((line) => line.split('\t'));
  }
  if (error) throw formatFailure('brokenQuote', text.slice(0, error.index).split('\n').length);
  return data;
}

/** The rows that are not empty, of comma-, semicolon- or tab-separated text. */
export function parseTable(original: string): Table {
  const text = original.replace(/\r\n?/g, '\n');
  const delimiter = delimiterOf(text);
  let nextLine = 1;
  const rows = splitRows(text, delimiter).map((cells) => {
    const line = nextLine;
    nextLine += cells.join('').split('\n').length;
    return { line, cells: cells.map((cell) => unguardFormula(cell.trim())) };
  });
  return { delimiter, rows: rows.filter(filledCells) };
}

/** Rows as Excel reads them. The file must begin with a byte-order mark, or Japanese Excel takes it for CP932. */
export function writeTsvRows(rows: string[][]): string {
  const cellOf = (text: string): string => {
    const cell = guardFormula(text.replace(/[^\P{Cc}\n]/gu, ' '));
    return /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  };
  return rows.map((cells) => `${cells.map(cellOf).join('\t')}\r\n`).join('');
}
