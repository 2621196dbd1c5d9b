import { zip } from './importing.js';

/** A Date is a date cell, with a time unless that is midnight. An object is a cell's own XML. */
export type Cell = string | number | boolean | Date | { xml: string };
type Sheets = Record<string, Cell[][] | string>;

const DAY = 86_400_000;
const escaped = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function xlsxParts(
  sheets: Sheets,
  { from1904 = false, strings = [] as string[], merges = [] as string[] } = {},
) {
  const shared = new Map<string, number>();
  const cellOf = (cell: Cell) => {
    if (cell instanceof Date) {
      const serial = cell.getTime() / DAY + (from1904 ? 24_107 : 25_569);
      return `<c s="${cell.getTime() % DAY ? 2 : 1}"><v>${serial}</v></c>`;
    }
    if (typeof cell === 'object') return cell.xml;
    if (typeof cell === 'boolean') return `<c t="b"><v>${Number(cell)}</v></c>`;
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    if (cell === '') return '<c/>';
    if (!shared.has(cell)) shared.set(cell, strings.length + shared.size);
    return `<c t="s"><v>${shared.get(cell)}</v></c>`;
  };
  const rowsOf = (rows: Sheets[string]) =>
    typeof rows === 'string'
      ? rows
      : rows.map((row) => `<row>${row.map(cellOf).join('')}</row>`).join('');
  const worksheets = Object.values(sheets).map((rows, index): [string, string] => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>${rowsOf(rows)}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells></worksheet>`,
  ]);
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets).map(
    (name, index) => `<sheet name="${escaped(name)}" r:id="r${index}"/>`,
  );
  const texts = [...strings, ...[...shared.keys()].map((text) => `<t>${escaped(text)}</t>`)];
  return {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${from1904}"/><sheets>${names.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${[
      ...worksheets.map(([path], index) => relation(`r${index}`, 'worksheet', `/${path}`)),
      relation('strings', 'sharedStrings', 'sharedStrings.xml'),
      relation('styles', 'styles', 'styles.xml'),
    ].join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${texts.map((text) => `<si>${text}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><cellXfs>${[0, 14, 22, 34, 35].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(worksheets),
  };
}

export const xlsx = (...parts: Parameters<typeof xlsxParts>) => zip(xlsxParts(...parts));

function odsCell(cell: Cell) {
  const typed = (type: string, attribute: string, value: unknown) =>
    `<table:table-cell office:value-type="${type}" office:${attribute}="${String(value)}"/>`;
  if (cell instanceof Date)
    return typed('date', 'date-value', cell.toISOString().replace(/(T00:00:00)?\.000Z/, ''));
  if (typeof cell === 'object') return cell.xml;
  if (typeof cell === 'boolean') return typed('boolean', 'boolean-value', cell);
  if (typeof cell === 'number') return typed('float', 'value', cell);
  const lines = cell.split('\n').map((line) => `<text:p>${escaped(line)}</text:p>`);
  return `<table:table-cell office:value-type="string">${lines.join('')}</table:table-cell>`;
}

export const odsRow = (cells: Cell[], repeated = 1) =>
  `<table:table-row table:number-rows-repeated="${repeated}">${cells.map(odsCell).join('')}</table:table-row>`;

export const emptyCells = (count: number) => ({
  xml: `<table:table-cell table:number-columns-repeated="${count}"/>`,
});

/** Each sheet ends in 17 billion empty cells, as those of LibreOffice do. */
export function ods(sheets: Sheets) {
  const tables = Object.entries(sheets).map(([name, rows]) => {
    const xml = typeof rows === 'string' ? rows : rows.map((row) => odsRow(row)).join('');
    return `<table:table table:name="${escaped(name)}">${xml}${odsRow([emptyCells(16_384)], 1_048_000)}</table:table>`;
  });
  return zip({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content>${tables.join('')}</office:document-content>`,
  });
}

/** The same sheet in both formats, with cells merged as in "A2:A4". They begin in columns A to Z. */
export function withMerges(rows: Cell[][], merges: string[]) {
  const spanned = rows.map((row) => [...row]);
  for (const merge of merges) {
    const [, left, top, right, bottom] = /^(\w)(\d+):(\w)(\d+)$/.exec(merge)!;
    const [row, column] = [spanned[Number(top) - 1]!, left!.charCodeAt(0) - 65];
    const spans = `table:number-rows-spanned="${Number(bottom) - Number(top) + 1}" table:number-columns-spanned="${right!.charCodeAt(0) - 64 - column}"`;
    row[column] = {
      xml: odsCell(row[column] ?? '').replace('table-cell ', `table-cell ${spans} `),
    };
  }
  return [xlsx({ Log: rows }, { merges }), ods({ Log: spanned })];
}
