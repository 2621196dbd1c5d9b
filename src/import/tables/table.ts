import { InvalidInput } from '../../http/errors/errors.js';
import type { Draft } from '../draft.js';
import { type Findings, quoted } from '../findings.js';
import { MAX_ENTRIES, tooMany } from '../limits.js';
import type { Header } from './header-row.js';
import { type ColumnTarget, headerKey } from './headers.js';
import type { Row } from './row.js';

export interface RowOptions {
  /** Leave cells as they are, untidied. */
  exact?: boolean;
  /** Keep a row that goes on past the header, for the reader to judge. */
  ragged?: boolean;
  /** For a table in which a row is not one entry. */
  entriesIn?: (row: Row) => number;
}

export interface Layout {
  /** 0 if there is no header. */
  headerRow: number;
  headers: string[];
  isTurned: boolean;
  /** The first rows that hold anything, from the top. */
  firstRows: Row[];
}

export function layoutOf({ number, cells, isTurned }: Header, firstRows: Row[]): Layout {
  return { headerRow: number, headers: cells, isTurned, firstRows };
}

/** Rows under a header, from delimited text or from a workbook. */
export abstract class Table {
  readonly headers: string[];
  readonly keys: string[];
  /** Known after `rows`. */
  repeatsHeader = false;
  private readonly filledColumns = new Set<number>();

  constructor(
    protected readonly layout: Layout,
    /** Set for a file inside a zip, or a sheet. */
    readonly name?: string,
  ) {
    this.headers = layout.headers;
    this.keys = layout.headers.map(headerKey);
  }

  /** The rows below the header that hold anything. */
  abstract rows(draft: Draft, options?: RowOptions): Promise<Row[]>;

  /** What stands between the cells, if it is text. */
  get delimiter(): string | undefined {
    return undefined;
  }

  get isWorkbook(): boolean {
    return this.delimiter === undefined;
  }

  /** There are spaces around the delimiters. */
  get isPadded(): boolean {
    return false;
  }

  /** The keys of headers that the file has, and that are no columns here. */
  get otherKeys(): string[] {
    return [];
  }

  get isTurned(): boolean {
    return this.layout.isTurned;
  }

  /** The first rows below the header, to recognise a format by. */
  get sample(): Row[] {
    return this.layout.firstRows.filter(({ number }) => number > this.layout.headerRow);
  }

  /** Where a sheet may say what it is about, nearest to the header first. */
  get titles(): string[] {
    const above = this.layout.firstRows.filter(({ number }) => number < this.layout.headerRow);
    const lines = above.map(({ cells }) => cells.filter(Boolean).join(' ')).reverse();
    return [this.headers.find(Boolean) ?? '', ...lines, this.name ?? ''];
  }

  get headerPlace(): string {
    return this.place(Math.max(1, this.layout.headerRow));
  }

  place(row: number, column?: number): string {
    const header = column === undefined ? undefined : this.headerOf(column);
    return [this.name, `row ${row}`, header && `column ${quoted(header)}`]
      .filter(Boolean)
      .join(', ');
  }

  headerOf(column: number): string {
    return this.headers[column] || String(column + 1);
  }

  /** After `rows`: tells how each column was read, and warns of those that were not. */
  report(
    targets: Map<number, ColumnTarget>,
    draft: Draft,
    adviceOn?: (column: number) => string,
  ): void {
    this.headers.forEach((header, column) => {
      if (header || this.filledColumns.has(column))
        draft.columns.push({ header, readAs: targets.get(column) ?? 'ignore' });
    });
    this.warnOfUnused(new Set(targets.keys()), draft.findings, adviceOn);
  }

  /** After `rows`. A column with no header and no cell needs no warning. */
  warnOfUnused(used: Set<number>, findings: Findings, adviceOn?: (column: number) => string): void {
    this.headers.forEach((header, column) => {
      if (used.has(column) || (!header && !this.filledColumns.has(column))) return;
      findings.warn(`${this.nameOfColumn(column)} was ignored${adviceOn?.(column) ?? ''}`);
    });
  }

  nameOfColumn(column: number): string {
    return `Column ${quoted(this.headerOf(column))}${this.name ? ` of ${this.name}` : ''}`;
  }

  goesPastHeader({ cells }: Row): boolean {
    return cells.slice(this.headers.length).some((cell) => cell.trim() !== '');
  }

  refuseLongRow({ number }: Row, findings: Findings): void {
    findings.problem(
      this.place(number),
      `has more cells than the header's ${this.headers.length}: put quotes around text that holds ${JSON.stringify(this.delimiter)}`,
    );
  }

  /** Passes on the rows that are data, and stops at the limit of entries. */
  protected dataFilter(
    findings: Findings,
    { ragged, entriesIn }: RowOptions,
    visit: (row: Row) => void,
  ): (row: Row) => void {
    let entries = 0;
    return (row) => {
      if (!this.isData(row, findings)) return;
      if (!ragged && this.delimiter && this.goesPastHeader(row)) {
        this.refuseLongRow(row, findings);
        return;
      }
      entries += entriesIn?.(row) ?? 1;
      if (entries > MAX_ENTRIES) throw tooMany('entries');
      row.cells.forEach((cell, column) => cell && this.filledColumns.add(column));
      visit(row);
    };
  }

  private isData({ number, cells }: Row, findings: Findings): boolean {
    const { headerRow, headers } = this.layout;
    if (number === headerRow || cells.every((cell) => cell.trim() === '')) return false;
    if (number < headerRow) {
      const text = cells.filter((cell) => cell.trim() !== '').join(' ');
      const isExcelHint = number === 1 && /^sep= ?.?$/i.test(text);
      if (!isExcelHint)
        findings.warn(`Skipped ${this.place(number)}, above the header: ${quoted(text)}`);
      return false;
    }
    const repeatsHeader = headers.every((header, column) => header === (cells[column] ?? ''));
    this.repeatsHeader ||= repeatsHeader;
    if (repeatsHeader) findings.warn(`Skipped ${this.place(number)}, which repeats the header`);
    return !repeatsHeader;
  }
}

/** Its rows would be read under the header of the first. */
export function secondTable(place: string, cause: string = 'begins a second table'): InvalidInput {
  return InvalidInput.at(place, `${cause}. Give each table a file or a sheet of its own`);
}

/** Also drops the Ctrl-Z with which DOS programs end a file. */
export function cleanCell(cell: string): string {
  return cell === '\x1A' ? '' : cell.replace(/\r\n?/g, '\n').trim();
}
