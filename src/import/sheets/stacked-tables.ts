// Tables that stand one below another in a sheet, most often a month in each.
import { forEachPaced } from '../../common/collections/pace.js';
import type { Message } from '../../common/text/messages.js';
import { dayNumberIn } from '../dates/date-cell.js';
import { monthIn, monthOfTitle, yearIn } from '../dates/month-titles.js';
import type { Draft } from '../draft.js';
import { tooMany } from '../limits.js';
import { LIMIT_MESSAGES } from '../limits.messages.js';
import { type Header, ROWS_TO_SEARCH } from '../tables/header-row.js';
import { areWeekdays } from '../tables/names.js';
import { type Row, textOf } from '../tables/row.js';
import { SheetTable } from '../tables/sheet-table.js';
import type { Table } from '../tables/table.js';
import { UnknownLayout } from '../tables/unknown-layout.js';
import { LAYOUT_MESSAGES } from './layout.messages.js';
import type { Shape } from './stack-shape.js';
import {
  holdsNoData,
  isBareTitle,
  MOST_ROWS_OVER_A_HEADER,
  takeTitle,
  takeYear,
  titleIn,
} from './stack-titles.js';
import { turnedShape } from './stack-turned.js';
import { uprightShape } from './stack-upright.js';

const MAX_TABLES = 1000;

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
  const shape = table.isTurned ? turnedShape(table) : uprightShape(table, rows, draft.options);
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
    // Days may also be written once more at the foot of a table.
    if (shape.isOneMonth ? below.length === 0 : isSame) {
      this.table.warnOfRepeatedHeader(row, this.draft.findings);
      return;
    }
    const corner = header.cells.find(Boolean) ?? '';
    const titles = [
      corner,
      ...(monthOfTitle(corner) ? [] : this.takeTitle()),
      ...takeYear(block.rows),
    ];
    if (!shape.isOneMonth || monthIn(titles)) {
      this.begin(header, titles);
      return;
    }
    // A month may also be laid out week by week.
    const goesOn = block.rows.length === 0 || shape.firstDayOf(header, below) > this.lastDayOfBlock;
    if (!goesOn) throw this.secondTable(row, LAYOUT_MESSAGES.secondTableWithoutMonth());
    this.begin(header, block.titles);
  }

  /** Returns whether the row names another month, for the rows below it. */
  private addSubheading(row: Row, below: () => Row[]): boolean {
    const { block, shape } = this;
    const line = shape.subheadingIn(row);
    if (line === undefined || !monthOfTitle(line)) return false;
    const [month, year] = monthIn(block.titles)?.split(' ') ?? [];
    const isSameYear = year === undefined || (yearIn(line) ?? Number(year)) === Number(year);
    if (monthOfTitle(line) === month && isSameYear) return false;
    const next = below();
    const following = next.find((one) => !holdsNoData(one) || this.beginsTable(one, next));
    // It is the title of the header that follows, or a note at the end of its own table.
    const headsNothing = following
      ? this.beginsTable(following, next)
      : next.length < MOST_ROWS_OVER_A_HEADER;
    if (headsNothing) return false;

    const title = titleIn(row);
    const isBare = isBareTitle(title);
    const day = following && shape.dayIn(following);
    if (!isBare && day === this.lastDay + 1 && day > 1) return false;
    const first = next.find(({ cells }) => !areWeekdays(cells));
    const startsOver = first && shape.startsOver(block.rows, first);
    const isSure = isBare && (!this.table.isTurned || yearIn(line) !== undefined);
    if (title === undefined || !(startsOver || isSure))
      throw this.secondTable(row, LAYOUT_MESSAGES.unclearMonthTitle());
    this.begin({ ...block.header, number: row.number }, [line, ...takeYear(block.rows)]);
    return true;
  }

  private beginsTable(row: Row, rows: Row[]): boolean {
    const below = (): Row[] => rows.slice(rows.indexOf(row) + 1);
    const isHeader =
      this.table.repeatsHeader(row) || this.shape.headerIn(row, this.block.header, below);
    return Boolean(isHeader) || isBareTitle(titleIn(row));
  }

  private addRow(row: Row): void {
    const day = this.shape.isOneMonth ? this.shape.dayIn(row) : undefined;
    if (day === 1 && this.lastDay >= 28 && !this.shape.isList)
      throw this.secondTable(row, LAYOUT_MESSAGES.daysStartOver());
    this.lastDay = day ?? this.lastDay;
    this.block.rows.push(row);
  }

  private get lastDayOfBlock(): number {
    const { cells, dateColumns } = this.block.header;
    return dayNumberIn(cells[dateColumns.at(-1) ?? -1]) ?? this.lastDay;
  }

  private takeTitle(): string[] {
    // Under whole dates no title is needed, and a date alone may be an entry.
    const [title, ...between] = this.shape.isOneMonth ? takeTitle(this.block.rows) : [];
    for (const row of between.filter(({ cells }) => !areWeekdays(cells)))
      this.table.warnOfRowAboveHeader(row, this.draft.findings);
    return title ? [titleIn(title) ?? '', ...between.map(textOf)] : [];
  }

  private begin(header: Header, titles: string[]): void {
    if (this.blocks.length >= MAX_TABLES)
      throw tooMany(LIMIT_MESSAGES.fileHasTooManyTables, MAX_TABLES);
    this.block = { header, titles, rows: [] };
    this.blocks.push(this.block);
    this.lastDay = 0;
  }

  private secondTable({ number }: Row, cause: Message): UnknownLayout {
    return new UnknownLayout(this.table.place(number), cause);
  }
}
