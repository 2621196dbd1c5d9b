// Tables that stand one below another in a sheet, most often a month in each.
import { forEachPaced } from '../../common/collections/pace.js';
import { dayNumberIn } from '../dates/date-cell.js';
import { monthIn, monthOfTitle, yearIn } from '../dates/month-titles.js';
import type { Draft } from '../draft.js';
import { tooMany } from '../limits.js';
import { type Header, ROWS_TO_SEARCH } from '../tables/header-row.js';
import { areWeekdays } from '../tables/names.js';
import { type Row, textOf } from '../tables/row.js';
import { SheetTable } from '../tables/sheet-table.js';
import type { Table } from '../tables/table.js';
import { UnknownLayout } from '../tables/unknown-layout.js';
import { type Shape, shapeOf, titleIn } from './stacked-headers.js';

const MAX_TABLES = 1000;
/** A title, a year and a row of weekdays. */
const MOST_ROWS_OVER_A_HEADER = 3;

export interface TableWithRows {
  table: Table;
  rows: Row[];
}

interface Block {
  header: Header;
  titles: string[];
  rows: Row[];
}

/** `rows` include those that repeat the header. Throws where days would go to the wrong month. */
export async function splitStackedTables(
  table: Table,
  rows: Row[],
  draft: Draft,
): Promise<TableWithRows[]> {
  const shape = shapeOf(table, rows, draft.options);
  const stack = new Stack(table, shape, draft);
  await forEachPaced(rows, (row, index) => {
    stack.add(row, () => rows.slice(index + 1, index + 1 + MOST_ROWS_OVER_A_HEADER));
  });
  const [first, ...others] = stack.blocks as [Block, ...Block[]];
  if (others.length === 0) return [{ table, rows: first.rows }];

  const filled = stack.blocks.filter((block) => block.rows.length > 0);
  const tables: TableWithRows[] = [];
  for (const { header, titles, rows: own } of filled.length > 0 ? filled : [first]) {
    const sample = own.slice(0, ROWS_TO_SEARCH);
    const layout = { ...table.layout, header, titles, sample, range: undefined };
    const part = new SheetTable(own, layout, table.name);
    tables.push({
      table: part,
      rows: await part.rows(draft, { ragged: true, entriesIn: () => 0 }),
    });
  }
  return tables;
}

class Stack {
  readonly blocks: Block[];
  private block: Block;
  private lastDay = 0;

  constructor(
    private readonly table: Table,
    private readonly shape: Shape,
    private readonly draft: Draft,
  ) {
    this.block = { header: table.layout.header, titles: table.layout.titles, rows: [] };
    this.blocks = [this.block];
  }

  add(row: Row, below: () => Row[]): void {
    // The lower row of a header of two.
    if (row.number <= this.block.header.number) return;
    const header = this.shape.headerIn(row, this.block.header, below);
    if (header) this.addHeader(header, row, below());
    else if (this.table.repeatsHeader(row))
      this.table.warnOfRepeatedHeader(row, this.draft.findings);
    else if (!this.shape.isOneMonth || !this.addSubheading(row, below)) this.addRow(row);
  }

  private addHeader(header: Header, row: Row, below: Row[]): void {
    const { block, shape } = this;
    const namesIn = ({ cells }: Header): string => cells.join('\t').trimEnd();
    const isSame = namesIn(block.header) === namesIn(header);
    if (isSame && !shape.isOneMonth) {
      this.table.warnOfRepeatedHeader(row, this.draft.findings);
      return;
    }
    const titles = [header.cells.find(Boolean) ?? '', ...this.takeTitles()];
    if (!shape.isOneMonth || monthIn(titles)) {
      this.begin(header, titles);
      return;
    }
    // A month may also be laid out week by week.
    const goesOn = block.rows.length === 0 || shape.firstDayOf(header, below) > this.lastDayOfBlock;
    if (!goesOn) throw this.secondTable(row, 'begins a second table, which names no month');
    this.begin(header, block.titles);
  }

  /** Returns whether the row names another month, for the rows below it. */
  private addSubheading(row: Row, below: () => Row[]): boolean {
    const { block, shape } = this;
    const line = shape.subheadingIn(row, block.header);
    if (line === undefined || !monthOfTitle(line)) return false;
    const [month, year] = monthIn(block.titles)?.split(' ') ?? [];
    const isSameYear = year === undefined || (yearIn(line) ?? Number(year)) === Number(year);
    if (monthOfTitle(line) === month && isSameYear) return false;
    // With a header below it, it is that header's title. With nothing, it heads nothing.
    const next = below().filter(({ cells }) => !areWeekdays(cells));
    const [first, ...rest] = next;
    if (!first || shape.headerIn(first, block.header, () => rest)) return false;
    if (titleIn(row) === undefined || !shape.startsOver(line, block.rows, first))
      throw this.secondTable(row, 'names another month, but is not plainly its title');
    this.begin({ ...block.header, number: row.number }, [line]);
    return true;
  }

  private addRow(row: Row): void {
    const day = this.shape.isOneMonth ? this.shape.dayIn(row) : undefined;
    if (day === 1 && this.lastDay >= 28 && !this.shape.isList)
      throw this.secondTable(row, 'begins again at day 1, and names no month');
    this.lastDay = day ?? this.lastDay;
    this.block.rows.push(row);
  }

  private get lastDayOfBlock(): number {
    const { cells, dateColumns } = this.block.header;
    return dayNumberIn(cells[dateColumns.at(-1) ?? -1]) ?? this.lastDay;
  }

  /** Takes the rows that belong to the next header from the end of the block. Nearest first. */
  private takeTitles(): string[] {
    const { rows } = this.block;
    const titles: string[] = [];
    for (let row = rows.at(-1); row && titles.length < MOST_ROWS_OVER_A_HEADER; row = rows.at(-1)) {
      const title = titleIn(row);
      const isAbove = title !== undefined || areWeekdays(row.cells) || /^\d{4}$/.test(textOf(row));
      if (!isAbove) break;
      titles.push(title ?? (areWeekdays(row.cells) ? '' : textOf(row)));
      rows.pop();
      if (title !== undefined) break;
    }
    return titles;
  }

  private begin(header: Header, titles: string[]): void {
    if (this.blocks.length >= MAX_TABLES) throw tooMany('tables in one sheet', MAX_TABLES);
    this.block = { header, titles, rows: [] };
    this.blocks.push(this.block);
    this.lastDay = 0;
  }

  private secondTable({ number }: Row, cause: string): UnknownLayout {
    return new UnknownLayout(
      this.table.place(number),
      `${cause}. Put a title such as "March 2026" above each month, or read one table at a time`,
    );
  }
}
