import type { GlossaryEntry } from '../lexicon/user-words.ts';
import { JAPANESE_LETTER } from '../text/language.ts';
import { collapseSpaces } from '../text/normalise.ts';
import { type Columns, findColumns } from './columns.ts';
import { parseTable, type Row } from './delimited.ts';
import { formatFailure } from './failures.ts';
import type { ImportItem } from './import-item.ts';
import { articleOfUnits, type Unit } from './units.ts';

const ROW_NUMBER = /^\d*$/;

const unitOf = ({ cells }: Row, { en, ja }: Columns): Unit => ({ en: cells[en] ?? '', ja: cells[ja] ?? '' });

function* readGlossary(rows: Row[], columns: Columns): Generator<ImportItem> {
  const entries: GlossaryEntry[] = [];
  for (const row of rows) {
    const unit = unitOf(row, columns);
    const swapped = JAPANESE_LETTER.test(unit.en) && !JAPANESE_LETTER.test(unit.ja);
    const [en = '', ja = ''] = (swapped ? [unit.ja, unit.en] : [unit.en, unit.ja]).map(collapseSpaces);
    const isNote = (cell: string, column: number): boolean =>
      column !== columns.en && column !== columns.ja && !ROW_NUMBER.test(cell);
    const notes = row.cells.filter(isNote);
    if (!en || !ja) yield { type: 'skipped', line: row.line, reason: 'oneSided' };
    else if (JAPANESE_LETTER.test(en)) yield { type: 'skipped', line: row.line, reason: 'notAnEntry' };
    else entries.push({ en, ja, note: notes.join('; ') });
  }
  yield { type: 'glossary', entries };
}

function* readMemory(rows: Row[], columns: Columns, fileName: string): Generator<ImportItem> {
  const documents = new Map<string, Unit[]>();
  for (const row of rows) {
    const title = row.cells[columns.document ?? -1] || fileName;
    const unit = unitOf(row, columns);
    if (!unit.en && !unit.ja) yield { type: 'skipped', line: row.line, reason: 'notAnEntry' };
    else if (documents.has(title)) documents.get(title)?.push(unit);
    else documents.set(title, [unit]);
  }
  for (const [title, units] of documents) {
    yield { type: 'article', article: articleOfUnits(title, { en: '', ja: '' }, units) };
  }
}

/** An unquoted comma in a term shifts its row, which would store the wrong halves as a pair. */
function checkAlignment(rows: Row[], { en, ja }: Columns): void {
  const width = rows.reduce(
    (least, { cells }) => Math.min(least, Math.max(cells.length, en + 1, ja + 1)),
    Infinity,
  );
  const shifted = rows.find(
    ({ cells }) =>
      cells.length > width &&
      JAPANESE_LETTER.test(cells[en] ?? '') === JAPANESE_LETTER.test(cells[ja] ?? '') &&
      cells.slice(width).some((cell) => cell && JAPANESE_LETTER.test(cell) === ja > en),
  );
  if (shifted) throw formatFailure('unevenRow', shifted.line, shifted.cells.length, width);
}

/** Reads CSV or TSV: as a memory where it has a document column or `isMemory` is set, otherwise as a glossary. */
export function* readTable(text: string, fileName: string, isMemory: boolean): Generator<ImportItem> {
  const table = parseTable(text);
  const { columns, rows } = findColumns(table.rows, isMemory);
  if (table.delimiter !== '\t') checkAlignment(rows, columns);
  yield* isMemory || columns.document !== undefined
    ? readMemory(rows, columns, fileName)
    : readGlossary(rows, columns);
}
