import { forEachPaced } from '../../common/collections/pace.js';
import { looksLikeDate } from '../dates/date-cell.js';
import type { Draft } from '../draft.js';
import { quoted } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { MAX_CELLS, tooMany } from '../limits.js';
import { dateColumnsIn, ROWS_TO_SEARCH } from './header-row.js';
import { headerKey, looseTargetOf, usualTargetOf } from './headers.js';
import type { Row } from './row.js';
import { SheetTable } from './sheet-table.js';
import { secondTable, type Table } from './table.js';

/** A grid with a column for each day, as one with a row for each. Places stay those of the file. */
export class TurnedTable extends SheetTable {
  private constructor(
    private readonly source: Table,
    rows: Row[],
    headers: string[],
    /** The file's row for each column here. A row here has the number of the file's column. */
    private readonly sourceRows: number[],
  ) {
    const firstRows = rows.slice(0, ROWS_TO_SEARCH);
    super(rows, { headerRow: 0, headers, isTurned: false, firstRows }, source.name);
    this.repeatsHeader = source.repeatsHeader;
  }

  static async of(source: Table, given: Row[], draft: Draft): Promise<TurnedTable> {
    const dates = dateColumnsIn(source.headers);
    const nameColumn = nameColumnOf(source, given, dates[0] ?? 0, draft.options);
    const isDate = new Set(dates);
    source.headers.forEach((header, column) => {
      if (header && column !== nameColumn && !isDate.has(column))
        draft.findings.warn(`${source.nameOfColumn(column)} was ignored`);
    });
    if (given.length * dates.length > MAX_CELLS) throw tooMany('cells', MAX_CELLS);

    const habits: Row[] = [];
    await forEachPaced(given, (row) => {
      if (isAnotherHeader(row, source, dates)) throw secondTable(source.place(row.number));
      if (row.cells[nameColumn]) habits.push(row);
      else draft.findings.warn(`Skipped ${source.place(row.number)}, which names no habit`);
    });

    const rows: Row[] = [];
    await forEachPaced(dates, (column) => {
      const cells = [source.headers[column] ?? ''].concat(
        habits.map(({ cells }) => cells[column] ?? ''),
      );
      rows.push({ number: column + 1, cells });
    });
    const headers = ['Date', ...habits.map(({ cells }) => cells[nameColumn] ?? '')];
    return new TurnedTable(source, rows, headers, [0, ...habits.map(({ number }) => number)]);
  }

  override get isWorkbook(): boolean {
    return this.source.isWorkbook;
  }

  override get otherKeys(): string[] {
    return this.source.keys;
  }

  override get titles(): string[] {
    return this.source.titles;
  }

  override get headerPlace(): string {
    return this.source.headerPlace;
  }

  override place(row: number, column: number = 0): string {
    const sourceRow = this.sourceRows[column];
    return sourceRow
      ? this.source.place(sourceRow, row - 1)
      : `${this.headerPlace}, column ${quoted(this.source.headerOf(row - 1))}`;
  }

  override nameOfColumn(column: number): string {
    return super.nameOfColumn(column).replace('Column', 'Row');
  }
}

function isAnotherHeader({ cells }: Row, { headers }: Table, dates: number[]): boolean {
  const firstTwo = dates.slice(0, 2);
  // 4.05 and 3.10 are more likely amounts.
  const isAnotherDay = (column: number): boolean =>
    cells[column] !== headers[column] &&
    looksLikeDate(cells[column]) &&
    !/^[\d.]{3,5}$/.test(cells[column] ?? '');
  const hasDayNumbers = dates
    .slice(0, 7)
    .every(
      (column, index) =>
        Number(cells[column]) === index + 1 && Number(headers[column]) === index + 1,
    );
  return firstTwo.length > 1 && (hasDayNumbers || firstTwo.every(isAnotherDay));
}

/** Of the columns before the dates, the one for behaviors, or else the one with most names. */
function nameColumnOf(
  source: Table,
  rows: Row[],
  firstDate: number,
  options: ImportOptions,
): number {
  const before = source.headers.slice(0, firstDate);
  const chosen = before.findIndex((header) =>
    ['behavior', 'habit'].includes(options.columns.get(headerKey(header)) ?? ''),
  );
  const named = before.findIndex(
    (header) => (usualTargetOf(header) ?? looseTargetOf(header)) === 'behavior',
  );
  if (chosen !== -1 || named !== -1) return chosen === -1 ? named : chosen;
  const counts = before.map((_, column) => {
    const cells = rows.slice(0, ROWS_TO_SEARCH).map(({ cells }) => cells[column] ?? '');
    return new Set(cells.filter((cell) => /[^\d.,%\s]/.test(cell))).size;
  });
  return counts.indexOf(Math.max(...counts));
}
