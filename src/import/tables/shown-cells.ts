import type { CellsDto } from '../../http/errors/cells.dto.js';
import { widthOf } from './layout.js';
import type { Table } from './table.js';

/** From A to AZ: room for a month's days beside their names. */
const SHOWN_COLUMNS = 52;
const SHOWN_LENGTH = 60;
/** The option `columns` tells headers apart by this much. */
const HEADER_LENGTH = 200;

/** The top left of a table's sheet, for somebody to point at. */
export function shownCells(table: Table, sheets: CellsDto['sheets']): CellsDto {
  const { header, firstColumn, topRows } = table.layout;
  const shorten = (text: string, length: number): string => text.slice(0, length).toWellFormed();
  const width = header.dateColumns[0] ?? Math.max(table.headers.length, widthOf(table.sample));
  const columns = Array.from({ length: Math.min(width, SHOWN_COLUMNS) }, (_, column) => column);
  return {
    sheet: table.name === undefined ? null : shorten(table.name, 255),
    sheets,
    headerRow: header.number || null,
    firstColumn: firstColumn + 1,
    headers: columns.flatMap((column) =>
      table.headers[column] || table.sample.some(({ cells }) => cells[column])
        ? shorten(table.headerOf(column), HEADER_LENGTH)
        : [],
    ),
    rows: topRows.map(({ number, cells }) => ({
      row: number,
      cells: cells
        .slice(0, SHOWN_COLUMNS)
        .flatMap((text, column) =>
          text ? { column: column + 1, text: shorten(text, SHOWN_LENGTH) } : [],
        ),
    })),
  };
}
