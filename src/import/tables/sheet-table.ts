import { forEachPaced } from '../../common/collections/pace.js';
import type { Draft } from '../draft.js';
import type { Layout } from './layout.js';
import type { Row } from './row.js';
import { type RowOptions, Table } from './table.js';

/** A table whose rows are in memory, tidied and counted: a sheet of a workbook, or a part of a table. */
export class SheetTable extends Table {
  constructor(
    private readonly allRows: Row[],
    layout: Layout,
    name?: string,
  ) {
    super(layout, name);
  }

  async rows(draft: Draft, options: RowOptions = {}): Promise<Row[]> {
    const rows: Row[] = [];
    const visitData = this.dataFilter(draft.findings, options, (row) => rows.push(row));
    await forEachPaced(this.allRows, visitData);
    return rows;
  }
}
