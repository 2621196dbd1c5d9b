import { append } from '../../common/collections/groups.js';
import { forEachPaced } from '../../common/collections/pace.js';
import { dayNumberIn } from '../dates/date-cell.js';
import type { Draft } from '../draft.js';
import { isErrorValue } from '../error-values.js';
import type { ImportOptions } from '../import-options.js';
import type { Place } from '../place.js';
import { NO_HEADER, ROWS_TO_SEARCH } from './header-row.js';
import { looseTargetOf, usualTargetOf } from './headers.js';
import { areWeekdays, isName } from './names.js';
import type { Merge, Row } from './row.js';
import { SheetTable } from './sheet-table.js';
import type { Table } from './table.js';
import { TABLE_MESSAGES } from './tables.messages.js';
import { UnknownLayout } from './unknown-layout.js';

interface HabitRow {
  name: string;
  row: Row;
}

/** A grid with a column for each day, as one with a row for each. Places stay those of the file. */
export class TurnedTable extends SheetTable {
  private constructor(
    private readonly source: Table,
    /** Each has the number of the file's column. */
    rows: Row[],
    private readonly habits: HabitRow[],
    /** The file's rows that name no habit. */
    readonly unnamedRows: Row[],
  ) {
    const cells = ['Date', ...habits.map(({ name }) => name)];
    const header = { ...NO_HEADER, cells };
    const sample = rows.slice(0, ROWS_TO_SEARCH);
    const layout = { ...source.layout, header, sample, range: undefined, delimiter: undefined };
    super(rows, layout, source.name);
  }

  static async of(source: Table, given: Row[], draft: Draft): Promise<TurnedTable> {
    const dates = source.layout.header.dateColumns;
    const nameColumn = nameColumnOf(source, given, dates[0] ?? 0, draft.options);
    warnOfHeaders(source, nameColumn, draft);
    draft.countImpliedCells(given.length * dates.length);

    const habits: HabitRow[] = [];
    const unnamed: Row[] = [];
    let merged = { name: '', lastRow: 0 };
    await forEachPaced(given, (row) => {
      const name = row.cells[nameColumn] || (row.number <= merged.lastRow ? merged.name : '');
      const merge = row.merges?.find(({ column }) => column === nameColumn);
      if (merge) merged = { name, lastRow: row.number + merge.height - 1 };
      const isWeekdays = !row.cells[nameColumn] && areWeekdays(row.cells);
      if (name && !isErrorValue(name) && !isWeekdays) {
        habits.push({ name, row });
        if (!row.cells[nameColumn])
          draft.findings.warn(TABLE_MESSAGES.habitMergedOverRows({ name }));
        return;
      }
      draft.findings.warn(TABLE_MESSAGES.rowWithoutHabitSkipped(source.place(row.number)));
      if (!isWeekdays) unnamed.push(row);
    });

    const merges = mergesAcross(habits);
    const rows: Row[] = [];
    await forEachPaced(dates, (column) => {
      const cells = [source.headers[column] ?? ''].concat(
        habits.map(({ row }) => row.cells[column] ?? ''),
      );
      rows.push({ number: column + 1, cells, merges: merges.get(column) });
    });
    return new TurnedTable(source, rows, habits, unnamed);
  }

  override get otherKeys(): string[] {
    return this.source.optionKeys;
  }

  override get headerPlace(): Place {
    return this.source.headerPlace;
  }

  /** The file's row that is this column here. */
  sourceRowOf(column: number): Row | undefined {
    return this.habits[column - 1]?.row;
  }

  override place(row: number, column: number = 0): Place {
    const sourceRow = this.sourceRowOf(column);
    return sourceRow
      ? this.source.place(sourceRow.number, row - 1)
      : { ...this.headerPlace, column: this.source.headerOf(row - 1) };
  }

  override placeOfColumn(column: number): Place {
    return { ...this.origin, rowName: this.headerOf(column) };
  }
}

function warnOfHeaders(source: Table, nameColumn: number, { findings }: Draft): void {
  const { dateColumns } = source.layout.header;
  const isDate = new Set(dateColumns);
  source.headers.forEach((header, column) => {
    if (header && column !== nameColumn && !isDate.has(column))
      findings.warn(TABLE_MESSAGES.columnIgnored(source.placeOfColumn(column)));
  });
  // They could also count the days of a challenge.
  const first = source.headerOf(dateColumns[0] ?? 0);
  if (dayNumberIn(first) !== undefined && /^\D/.test(first))
    findings.warn(TABLE_MESSAGES.headersReadAsDays({ header: first }));
}

/** Cells that are merged over several days, turned round, by the file's column in which they begin. */
function mergesAcross(habits: HabitRow[]): Map<number, Merge[]> {
  const merges = new Map<number, Merge[]>();
  habits.forEach(({ row }, index) => {
    for (const { column, width } of row.merges ?? [])
      append(merges, column, { column: index + 1, height: width, width: 1 });
  });
  return merges;
}

/** Of the columns before the dates, the one for behaviors, or else the one with most names. */
function nameColumnOf(
  source: Table,
  rows: Row[],
  firstDate: number,
  options: ImportOptions,
): number {
  if (firstDate === 0)
    throw new UnknownLayout(source.headerPlace, TABLE_MESSAGES.headerBeginsWithDate());
  const before = source.headers.slice(0, firstDate);
  const chosen = before.findIndex((_, column) =>
    ['behavior', 'habit'].includes(source.chosenTarget(column, options) ?? ''),
  );
  const named = before.findIndex(
    (header) => (usualTargetOf(header) ?? looseTargetOf(header)) === 'behavior',
  );
  if (chosen !== -1 || named !== -1) return chosen === -1 ? named : chosen;
  const counts = before.map((_, column) => {
    const cells = rows.slice(0, ROWS_TO_SEARCH).map(({ cells }) => cells[column]);
    return new Set(cells.filter((cell) => isName(cell))).size;
  });
  return counts.indexOf(Math.max(...counts));
}
