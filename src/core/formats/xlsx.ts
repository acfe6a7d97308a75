import { strToU8, zipSync } from 'fflate';
import { escapeMarkup, XML_DECLARATION } from './xml.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
// Excel refuses a file with a longer cell, so the rest goes into the rows below.
const MOST_CELL_CHARACTERS = /[\s\S]{1,16000}/gu;

const relationships = (targets: Record<string, string>): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${Object.entries(targets)
    .map(([type, target]) => `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">
<sheets><sheet name="Taiyaku" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  // Style 1 wraps, and its quote prefix keeps a cell as text even after it is edited.
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}">
<fonts count="1"><font><sz val="11"/><name val="Yu Gothic"/></font></fonts>
<fills count="1"><fill><patternFill patternType="none"/></fill></fills><borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="2"><xf/><xf quotePrefix="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf></cellXfs>
</styleSheet>`,
};

function cellXml(text: string): string {
  // Excel reads _x0041_ as an escape for "A".
  const escaped = escapeMarkup(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `<c t="inlineStr" s="1"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

function rowsXml(cells: string[]): string {
  const parts = cells.map((cell) => cell.match(MOST_CELL_CHARACTERS) ?? ['']);
  const height = Math.max(...parts.map(({ length }) => length));
  const rowXml = (_: unknown, row: number): string =>
    `<row>${parts.map((part) => cellXml(part[row] ?? '')).join('')}</row>`;
  return Array.from({ length: height }, rowXml).join('');
}

/** A workbook of a narrow column and two wide ones. Every cell is a string, so none is run or turned into a date. */
export function writeXlsx(rows: string[][]): Uint8Array<ArrayBuffer> {
  const sheet = `<worksheet xmlns="${MAIN}">
<cols><col min="1" max="1" width="24" customWidth="1"/><col min="2" max="3" width="70" customWidth="1"/></cols>
<sheetData>${rows.map(rowsXml).join('\n')}</sheetData></worksheet>`;
  const parts = Object.entries({ ...FIXED_PARTS, 'xl/worksheets/sheet1.xml': sheet });
  const files = Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(`${XML_DECLARATION}\n${xml}`)]));
  return new Uint8Array(zipSync(files));
}
