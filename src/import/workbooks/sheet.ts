import { MIB } from '../../http/memory/byte-budget.js';
import type { Draft } from '../draft.js';
import { MAX_ENTRIES, tooMany } from '../limits.js';
import { LIMIT_MESSAGES } from '../limits.messages.js';
import { MAX_COLUMNS } from '../tables/csv.js';
import type { Merge, Row } from '../tables/row.js';
import { cleanCell } from '../tables/table.js';
import { cellTooLong, damagedWorkbook } from './xml.js';

const MAX_SHEETS = 1000;
/** However small it is, it takes the memory of so many. */
const CELLS_IN_A_MERGE = 10;

/** A sheet's filled rows, with each cell as it would stand in a CSV file. */
export class Sheet {
  readonly rows: Row[] = [];
  private cells: string[] = [];

  constructor(
    readonly name: string,
    readonly isHidden: boolean,
    private readonly draft: Draft,
  ) {}

  /** Empty cells cost nothing, however many a file claims, unless a filled one follows them. */
  setCells(column: number, count: number, written: string): void {
    // One stored text can fill any number of cells.
    this.draft.countText(written.length);
    const text = cleanCell(written);
    if (text === '') return;
    if (column + count > MAX_COLUMNS)
      throw tooMany(LIMIT_MESSAGES.fileHasTooManyColumns, MAX_COLUMNS);
    this.draft.countText((count - 1) * text.length);
    // Cells come in order. One that went back could be written over without end.
    if (column < this.cells.length) throw damagedWorkbook();
    while (this.cells.length < column) this.cells.push('');
    while (this.cells.length < column + count) this.cells.push(text);
  }

  /** Makes `count` rows of the cells set since the last call. */
  endRows(number: number, count: number): void {
    if (this.cells.length === 0) return;
    const cells = this.cells.slice();
    this.cells = [];
    const last = this.rows.at(-1)?.number ?? 0;
    if (number <= last) throw damagedWorkbook();
    this.draft.countRows(number - last - 1, 0);
    this.draft.countRows(count, cells.length);
    this.draft.countText((count - 1) * cells.reduce((length, cell) => length + cell.length, 0));
    for (let copy = 0; copy < count; copy++) this.rows.push({ number: number + copy, cells });
  }

  /** After the row in which it begins. A merge of empty cells says nothing, whatever its size. */
  merge(number: number, merge: Merge): void {
    const row = this.rowNumbered(number);
    if (!row?.cells[merge.column]) return;
    if (merge.height > MAX_ENTRIES)
      throw tooMany(LIMIT_MESSAGES.fileHasTooManyMergedRows, MAX_ENTRIES);
    this.draft.countImpliedCells(Math.max(merge.height, CELLS_IN_A_MERGE));
    if (row.merges) row.merges.push(merge);
    else row.merges = [merge];
  }

  private rowNumbered(number: number): Row | undefined {
    let [low, high] = [0, this.rows.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.rows[middle] as Row).number < number) low = middle + 1;
      else high = middle;
    }
    return this.rows[low]?.number === number ? this.rows[low] : undefined;
  }
}

export function assertRoomForSheet(sheets: unknown[]): void {
  if (sheets.length >= MAX_SHEETS) throw tooMany(LIMIT_MESSAGES.fileHasTooManySheets, MAX_SHEETS);
}

/** A row, column or count as a file states it. */
export function countIn(text: string | undefined, otherwise: number): number {
  if (text === undefined) return otherwise;
  if (!/^[1-9]\d{0,14}$/.test(text)) throw damagedWorkbook();
  return Number(text);
}

export function joined(text: string, more: string): string {
  if (text.length + more.length > MIB) throw cellTooLong();
  return text + more;
}
