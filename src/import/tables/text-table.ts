import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { HttpException } from '@nestjs/common';
import { CsvError, type Options } from 'csv-parse';
import { parse as parseNow } from 'csv-parse/sync';
import { InvalidInput } from '../../http/errors/errors.js';
import { MIB } from '../../http/memory/byte-budget.js';
import type { TextFile } from '../decoding/text.js';
import { Draft } from '../draft.js';
import { Findings } from '../findings.js';
import { MAX_ENTRIES } from '../limits.js';
import { nameOfPlace, refusalAt } from '../place.js';
import type { CellRange } from './cell-range.js';
import { LENIENT, lenientParser } from './csv.js';
import { type HeaderKind, NO_HEADER, ROWS_TO_SEARCH } from './header-row.js';
import { type Layout, layoutOf } from './layout.js';
import { isFilled, type Row } from './row.js';
import { cleanCell, type RowOptions, Table } from './table.js';
import { TABLE_MESSAGES } from './tables.messages.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** The rows of a smaller file fit in memory, however many entries they make. */
const COUNTED_FIRST_BYTES = 2 * MIB;
const SHARED_CELLS = 10_000;

interface TextLayout extends Layout {
  delimiter: string;
  /** Untrimmed. */
  writtenHeaders: string[];
}

/** Delimited text, with whatever delimiter, title and blank rows it was saved with. */
export class TextTable extends Table {
  constructor(
    private readonly file: TextFile,
    override readonly layout: TextLayout,
    name?: string,
  ) {
    super(layout, name);
  }

  /** Split by the delimiter under which it has the best header. */
  static find(file: TextFile, kindOf: HeaderKind, name?: string): TextTable {
    const start = file.head();
    // A header with a column for each day can fill the usual head by itself.
    const head = start.split(/[\r\n]+/, 4).length < 4 ? file.head(MIB) : start;
    const splits = DELIMITERS.map((delimiter): TextLayout => {
      const records = parseNow(head, {
        ...LENIENT,
        delimiter,
        to: ROWS_TO_SEARCH,
        skip_records_with_error: true,
      });
      const rows = records.map((cells, index) => trimmed(cells, index + 1)).filter(isFilled);
      const layout = layoutOf(rows, kindOf, undefined, name);
      const writtenHeaders = records[layout.header.number - 1] ?? [];
      return { ...layout, isWorkbook: false, delimiter, writtenHeaders };
    });
    const best = splits.reduce((best, next) =>
      (next.header.score - best.header.score ||
        next.header.cells.length - best.header.cells.length) > 0
        ? next
        : best,
    );
    return new TextTable(file, best, name);
  }

  /** The table that a range points at, which may be far down the file. */
  async within(range: CellRange, kindOf: HeaderKind, { options }: Draft): Promise<TextTable> {
    const counter = new Draft(options, new Findings());
    const rows: Row[] = [];
    const parsing = { ltrim: this.delimiter !== '\t', to: range.top + ROWS_TO_SEARCH };
    await this.forEachRecord(parsing, (record, number) => {
      counter.countRows(1, record.findLastIndex(Boolean) + 1);
      if (number >= range.top - ROWS_TO_SEARCH) rows.push(trimmed(record, number));
    });
    const layout = layoutOf(rows.filter(isFilled), kindOf, range, this.name);
    const { topRows, delimiter } = this.layout;
    return new TextTable(
      this.file,
      { ...layout, isWorkbook: false, topRows, delimiter, writtenHeaders: layout.header.cells },
      this.name,
    );
  }

  withoutHeader(cells: string[]): TextTable {
    const header = { ...NO_HEADER, cells };
    return new TextTable(this.file, { ...this.layout, header }, this.name);
  }

  override get delimiter(): string {
    return this.layout.delimiter;
  }

  override get isPadded(): boolean {
    return this.writtenHeaders.some((header) => header !== header.trim());
  }

  get writtenHeaders(): string[] {
    return this.layout.writtenHeaders;
  }

  async rows(draft: Draft, options: RowOptions = {}): Promise<Row[]> {
    const { exact = false, entriesIn } = options;
    // ltrim lets `a, "b, c"` be two cells. With tabs it would swallow empty ones.
    const ltrim = !exact && this.delimiter !== '\t';
    const clean = sharing(exact ? String : cleanCell);
    const forEachRow = (into: Draft, visit: (row: Row) => void): Promise<void> => {
      const visitData = this.dataFilter(into.findings, options, visit);
      return this.forEachRecord({ ltrim }, (record, number) => {
        const cells = record.slice(0, record.findLastIndex(Boolean) + 1);
        into.countRows(1, cells.length);
        visitData({ number, cells: cells.map(clean) });
      });
    };
    // A file that may be over the limit is only counted at first, so that a refusal keeps no row.
    const mayBeOver =
      entriesIn ?? ['\n', '\r'].some((end) => this.file.mayHoldOver(MAX_ENTRIES, end));
    if (mayBeOver && this.file.size > COUNTED_FIRST_BYTES)
      await forEachRow(new Draft(draft.options, new Findings()), () => undefined);

    const rows: Row[] = [];
    const suspects: number[] = [];
    await forEachRow(draft, (row) => {
      rows.push(row);
      if (!exact && row.cells.some((cell) => this.holdsRows(cell))) suspects.push(row.number);
    });
    if (suspects.length > 0) await this.reportStrayQuotes(suspects, ltrim, draft.findings);
    return rows;
  }

  private async forEachRecord(
    options: Options,
    visit: (record: string[], number: number) => void,
  ): Promise<void> {
    const parser = lenientParser({ delimiter: this.delimiter, ...options });
    let number = 0;
    parser.on('data', (record: string[]) => {
      try {
        number++;
        visit(record, number);
      } catch (error) {
        parser.destroy(error as Error);
      }
    });
    try {
      await pipeline(Readable.from(this.file.chunks(), { highWaterMark: 1 }), parser);
    } catch (error) {
      // The parser ends its stream at the last row that was asked for, while the file goes on.
      if (number === options.to && !(error instanceof HttpException)) return;
      if (!(error instanceof CsvError)) throw error;
      const isTooLong = error.code === 'CSV_MAX_RECORD_SIZE';
      throw refusalAt(
        this.place(Number(error.records) + 1),
        isTooLong ? TABLE_MESSAGES.rowTooLarge() : TABLE_MESSAGES.unclosedQuote(),
      );
    }
  }

  /** A cell that seems to hold whole rows may be real text, unless its quoting is broken too. */
  private async reportStrayQuotes(
    rows: number[],
    ltrim: boolean,
    findings: Findings,
  ): Promise<void> {
    await this.forEachRecord({ ltrim, rtrim: ltrim, relax_quotes: false }, () => undefined).catch(
      (error: unknown) => {
        if (
          !(error instanceof InvalidInput) ||
          rows.some((row) => error.fieldErrors.byPath.has(nameOfPlace(this.place(row))))
        )
          throw error;
      },
    );
    for (const row of rows) findings.warn(TABLE_MESSAGES.cellHoldsRows(this.place(row)));
  }

  private holdsRows(cell: string): boolean {
    const isRow = (line: string): boolean =>
      /\d{4}|\d[./]\d/.test(line) && line.split(this.delimiter).length >= this.headers.length;
    return cell.includes('\n') && cell.split('\n').slice(1).some(isRow);
  }
}

function trimmed(record: string[], number: number): Row {
  return { number, cells: record.map((cell) => cell.trim()) };
}

/** A grid has the same few words millions of times, which then take the memory of one each. */
function sharing(clean: (cell: string) => string): (cell: string) => string {
  const shared = new Map<string, string>();
  return (cell) => {
    if (cell.length > 30) return clean(cell);
    const cleaned = shared.get(cell) ?? clean(cell);
    if (shared.size < SHARED_CELLS) shared.set(cell, cleaned);
    return cleaned;
  };
}
