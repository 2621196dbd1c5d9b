import type { Message } from '../../common/text/messages.js';
import type { Draft } from '../draft.js';
import type { Findings } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { MAX_ENTRIES, tooManyEntries } from '../limits.js';
import type { Place } from '../place.js';
import { cropped } from './cell-range.js';
import { type ColumnTarget, headerKey } from './headers.js';
import type { Layout } from './layout.js';
import { type Row, textOf } from './row.js';
import { TABLE_MESSAGES } from './tables.messages.js';

export interface RowOptions {
  /** Leave cells as they are, untidied. */
  exact?: boolean;
  /** Keep a row that goes on past the header, for the reader to judge. */
  ragged?: boolean;
  /** Keep a row that repeats the header, which may begin another month. */
  stacked?: boolean;
  /** For a table in which a row is not one entry. */
  entriesIn?: (row: Row) => number;
}

/** Rows under a header, from delimited text or from a workbook. */
export abstract class Table {
  readonly headers: string[];
  readonly keys: string[];
  /** What the option `columns` calls each column: one with no header goes by its number. */
  readonly optionKeys: string[];
  private readonly filledColumns = new Set<number>();

  constructor(
    readonly layout: Layout,
    /** Set for a file inside a zip, or a sheet. */
    readonly name?: string,
  ) {
    this.headers = layout.header.cells;
    this.keys = this.headers.map(headerKey);
    const named = new Set(this.keys);
    this.optionKeys = this.keys.map((key, column) =>
      key || named.has(this.headerOf(column)) ? key : this.headerOf(column),
    );
  }

  /** The rows below the header that hold anything. */
  abstract rows(draft: Draft, options?: RowOptions): Promise<Row[]>;

  get delimiter(): string | undefined {
    return this.layout.delimiter;
  }

  /** There are spaces around the delimiters. */
  get isPadded(): boolean {
    return false;
  }

  /** The keys of headers that the file has, and that are no columns here. */
  get otherKeys(): string[] {
    return [];
  }

  /** The dates run along the header, and the habits down a column. */
  get isTurned(): boolean {
    return this.layout.header.dateColumns.length > 0;
  }

  /** The first rows below the header, to recognise a format by. */
  get sample(): Row[] {
    return this.layout.sample;
  }

  get headerPlace(): Place {
    return this.place(Math.max(1, this.layout.header.number));
  }

  place(row: number, column?: number): Place {
    return {
      ...this.origin,
      row,
      column: column === undefined ? undefined : this.headerOf(column),
    };
  }

  placeOfColumn(column: number): Place {
    return { ...this.origin, column: this.headerOf(column) };
  }

  headerOf(column: number): string {
    return this.headers[column] || String(this.layout.firstColumn + column + 1);
  }

  chosenTarget(column: number, { columns }: ImportOptions): ColumnTarget | undefined {
    return columns.get(this.optionKeys[column] ?? '');
  }

  repeatsHeader({ cells }: Row): boolean {
    return this.headers.every((header, column) => header === (cells[column] ?? ''));
  }

  warnOfRowAboveHeader(row: Row, findings: Findings): void {
    findings.warn(TABLE_MESSAGES.rowAboveHeader({ ...this.place(row.number), text: textOf(row) }));
  }

  warnOfRepeatedHeader({ number }: Row, findings: Findings): void {
    findings.warn(TABLE_MESSAGES.rowRepeatsHeader(this.place(number)));
  }

  /** After `rows`: tells how each column was read, and warns of those that were not. */
  report(
    targets: Map<number, ColumnTarget>,
    draft: Draft,
    adviceOn?: (column: number) => Message | undefined,
  ): void {
    this.headers.forEach((header, column) => {
      if (header || this.filledColumns.has(column))
        draft.columns.push({ header, readAs: targets.get(column) ?? 'ignore' });
    });
    this.warnOfUnused(new Set(targets.keys()), draft.findings, adviceOn);
  }

  /** After `rows`. A column with no header and no cell needs no warning. */
  warnOfUnused(
    used: Set<number>,
    findings: Findings,
    adviceOn?: (column: number) => Message | undefined,
  ): void {
    this.headers.forEach((header, column) => {
      if (used.has(column) || (!header && !this.filledColumns.has(column))) return;
      findings.warn(adviceOn?.(column) ?? TABLE_MESSAGES.columnIgnored(this.placeOfColumn(column)));
    });
  }

  goesPastHeader({ cells }: Row): boolean {
    return cells.slice(this.headers.length).some((cell) => cell.trim() !== '');
  }

  refuseLongRow({ number }: Row, findings: Findings): void {
    findings.problem(
      this.place(number),
      TABLE_MESSAGES.rowTooLong({ width: this.headers.length, delimiter: this.delimiter ?? '' }),
    );
  }

  protected get origin(): Place {
    return this.layout.isWorkbook ? { sheet: this.name } : { file: this.name };
  }

  /** Passes on the rows that are data, and stops at the limit of entries. */
  protected dataFilter(
    findings: Findings,
    { ragged, stacked, entriesIn }: RowOptions,
    visit: (row: Row) => void,
  ): (row: Row) => void {
    const { range } = this.layout;
    let entries = 0;
    return (whole) => {
      if (range && (whole.number < range.top || whole.number > range.bottom)) return;
      const row = range ? cropped(whole, range) : whole;
      if (!this.isBelowHeader(row, findings)) return;
      if (this.repeatsHeader(row)) {
        if (stacked) visit(row);
        else this.warnOfRepeatedHeader(row, findings);
        return;
      }
      if (!ragged && this.delimiter && this.goesPastHeader(row)) {
        this.refuseLongRow(row, findings);
        return;
      }
      entries += entriesIn?.(row) ?? 1;
      if (entries > MAX_ENTRIES) throw tooManyEntries();
      row.cells.forEach((cell, column) => cell && this.filledColumns.add(column));
      visit(row);
    };
  }

  private isBelowHeader(row: Row, findings: Findings): boolean {
    const [{ number, cells }, { header }] = [row, this.layout];
    if (number === header.number || cells.every((cell) => cell.trim() === '')) return false;
    if (number > header.number) return true;
    const isExcelHint = number === 1 && /^sep= ?.?$/i.test(textOf(row));
    if (!isExcelHint) this.warnOfRowAboveHeader(row, findings);
    return false;
  }
}

/** Also drops the Ctrl-Z with which DOS programs end a file. */
export function cleanCell(cell: string): string {
  return cell === '\x1A' ? '' : cell.replace(/\r\n?/g, '\n').trim();
}
