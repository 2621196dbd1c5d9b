import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { CsvError, type Options } from 'csv-parse';
import { parse as parseNow } from 'csv-parse/sync';
import { InvalidInput } from '../../../http/errors/errors.js';
import { Draft } from '../draft.js';
import { Findings, quoted } from '../findings.js';
import { MAX_ENTRIES, tooMany } from '../limits.js';
import { LENIENT, lenientParser, MAX_COLUMNS } from './csv.js';
import { headerKey } from '../formats/headers.js';
import type { TextFile } from './text.js';

const DELIMITERS = [',', ';', '\t', '|'];
const ROWS_ABOVE_HEADER = 50;

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

interface RowOptions {
  /** Leave cells as they are, untidied. */
  exact?: boolean;
  /** For a format in which one row can be several entries. */
  entriesIn?: (row: Row) => number;
}

interface Layout {
  delimiter: string;
  /** 0 if there is no header. */
  headerRow: number;
  headers: string[];
  /** There are spaces around the delimiters. */
  isPadded?: boolean;
}

/** Delimited text, with whatever delimiter, title and blank rows it was saved with. */
export class Table {
  readonly headers: string[];
  readonly keys: string[];
  private readonly filledColumns = new Set<number>();

  constructor(
    private readonly file: TextFile,
    private readonly layout: Layout,
    /** Set for a file inside a zip. */
    private readonly name?: string,
  ) {
    this.headers = layout.headers;
    this.keys = layout.headers.map(headerKey);
  }

  /** The header is the row, under any delimiter, with the most known names, or else the widest. */
  static find(file: TextFile, isKnown: (header: string) => boolean, name?: string): Table {
    const head = file.head();
    let best: Layout & { score: number } = { delimiter: ',', headerRow: 0, headers: [], score: 0 };
    for (const delimiter of DELIMITERS) {
      const rows = parseNow(head, {
        ...LENIENT,
        delimiter,
        to: ROWS_ABOVE_HEADER,
        skip_records_with_error: true,
      });
      rows.forEach((cells, index) => {
        const headers = cells.map((cell) => cell.trim());
        const filled = headers.filter(Boolean);
        const known = filled.filter(isKnown).length;
        const score = known > 1 ? known * MAX_COLUMNS : filled.length;
        const isPadded = headers.join() !== cells.join();
        if (score > best.score)
          best = { delimiter, headerRow: index + 1, headers, isPadded, score };
      });
    }
    return new Table(file, best, name);
  }

  withoutHeader(headers: string[]): Table {
    return new Table(this.file, { ...this.layout, headerRow: 0, headers }, this.name);
  }

  place(row: number, column?: number): string {
    const header = column === undefined ? undefined : this.headers[column] || String(column + 1);
    return [this.name, `row ${row}`, header && `column ${quoted(header)}`]
      .filter(Boolean)
      .join(', ');
  }

  get isPadded(): boolean {
    return this.layout.isPadded ?? false;
  }

  get headerPlace(): string {
    return this.place(Math.max(1, this.layout.headerRow));
  }

  /** The rows below the header that hold anything. */
  async rows(draft: Draft, { exact = false, entriesIn }: RowOptions = {}): Promise<Row[]> {
    // ltrim lets `a, "b, c"` be two cells. With tabs it would swallow empty ones.
    const ltrim = !exact && this.layout.delimiter !== '\t';
    const forEachRow = (into: Draft, visit: (row: Row) => void): Promise<void> => {
      let entries = 0;
      return this.forEachRecord({ ltrim }, (record, number) => {
        const cells = record.slice(0, record.findLastIndex(Boolean) + 1);
        into.countRow(cells.length);
        const row = { number, cells: exact ? cells : cells.map(tidy) };
        if (number === this.layout.headerRow || !this.isData(row, into.findings)) return;
        entries += entriesIn?.(row) ?? 1;
        if (entries > MAX_ENTRIES) throw tooMany('entries');
        visit(row);
      });
    };
    // A file that may be over the limit is only counted at first, so that a refusal keeps no row.
    if (entriesIn || ['\n', '\r'].some((end) => this.file.mayHoldOver(MAX_ENTRIES, end)))
      await forEachRow(new Draft(draft.options, new Findings()), () => undefined);

    const rows: Row[] = [];
    const suspects: number[] = [];
    await forEachRow(draft, (row) => {
      rows.push(row);
      row.cells.forEach((cell, column) => cell && this.filledColumns.add(column));
      if (!exact && row.cells.some((cell) => this.holdsRows(cell))) suspects.push(row.number);
    });
    if (suspects.length > 0) await this.reportStrayQuotes(suspects, ltrim, draft.findings);
    return rows;
  }

  /** After `rows`: warns of each column that the reader has no use for, unless it is all blank. */
  warnOfUnused(used: (number | undefined)[], findings: Findings): void {
    this.headers.forEach((header, column) => {
      if (used.includes(column) || (!header && !this.filledColumns.has(column))) return;
      findings.warn(
        `Column ${quoted(header || String(column + 1))}${this.name ? ` of ${this.name}` : ''} was ignored`,
      );
    });
  }

  private async forEachRecord(
    options: Options,
    visit: (record: string[], number: number) => void,
  ): Promise<void> {
    const parser = lenientParser({ delimiter: this.layout.delimiter, ...options });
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
      if (!(error instanceof CsvError)) throw error;
      const tooLong = error.code === 'CSV_MAX_RECORD_SIZE' ? 'is over 1 MiB, or ' : '';
      throw InvalidInput.at(
        this.place(Number(error.records) + 1),
        `${tooLong}opens a quote that is not closed`,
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
        if (!(error instanceof InvalidInput) || rows.some((row) => this.place(row) in error.errors))
          throw error;
      },
    );
    for (const row of rows)
      findings.warn(
        `A cell of ${this.place(row)} has lines that look like rows. Check it for a stray quote`,
      );
  }

  private isData({ number, cells }: Row, findings: Findings): boolean {
    const filled = cells.filter((cell) => cell.trim() !== '');
    if (filled.length === 0) return false;
    const { headerRow, headers, delimiter } = this.layout;
    if (number < headerRow) {
      const isExcelHint = number === 1 && /^sep=.?$/i.test(filled.join(''));
      if (!isExcelHint)
        findings.warn(
          `Skipped ${this.place(number)}, above the header: ${quoted(filled.join(' '))}`,
        );
    } else if (headers.every((header, column) => header === (cells[column] ?? ''))) {
      findings.warn(`Skipped ${this.place(number)}, which repeats the header`);
    } else if (cells.slice(headers.length).some((cell) => cell.trim() !== '')) {
      findings.problem(
        this.place(number),
        `has more cells than the header's ${headers.length}: put quotes around text that holds ${JSON.stringify(delimiter)}`,
      );
    } else {
      return true;
    }
    return false;
  }

  private holdsRows(cell: string): boolean {
    const { headers, delimiter } = this.layout;
    const isRow = (line: string): boolean =>
      /\d{4}|\d[./]\d/.test(line) && line.split(delimiter).length >= headers.length;
    return cell.includes('\n') && cell.split('\n').slice(1).some(isRow);
  }
}

/** Also drops the Ctrl-Z with which DOS programs end a file. */
function tidy(cell: string): string {
  return cell === '\x1A' ? '' : cell.replace(/\r\n?/g, '\n').trim();
}
