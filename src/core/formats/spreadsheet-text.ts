// A spreadsheet runs a cell that begins with one of these. An apostrophe before it makes it text.
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

export const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguardFormula = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
