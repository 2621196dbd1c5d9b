import { forEachPaced } from '../../common/collections/pace.js';
import type { Draft } from '../draft.js';
import { findHeader, type HeaderKind, ROWS_TO_SEARCH } from './header-row.js';
import type { Row } from './row.js';
import { type Layout, layoutOf, type RowOptions, Table } from './table.js';

/** A table whose rows are in memory, tidied and counted: a sheet of a workbook. */
export class SheetTable extends Table {
  constructor(
    private readonly allRows: Row[],
    layout: Layout,
    name?: string,
  ) {
    super(layout, name);
  }

  static find(rows: Row[], kindOf: HeaderKind, name: string): SheetTable {
    const firstRows = rows.slice(0, ROWS_TO_SEARCH);
    return new SheetTable(rows, layoutOf(findHeader(firstRows, kindOf), firstRows), name);
  }

  async rows(draft: Draft, options: RowOptions = {}): Promise<Row[]> {
    const rows: Row[] = [];
    const visitData = this.dataFilter(draft.findings, options, (row) => rows.push(row));
    await forEachPaced(this.allRows, visitData);
    return rows;
  }
}
