import { InvalidInput } from '../../http/errors.js';
import { DAY } from '../../time/day.js';
import { NOON, type WrittenTime } from '../../time/moment.js';
import type { Draft } from '../draft.js';
import { quoted } from '../findings.js';
import { forEachPaced } from '../pace.js';
import type { DateOrder } from '../transfer.dto.js';
import type { Row, Table } from './table.js';
import {
  type DayReadings,
  readClock,
  readDay,
  secondsOf,
  splitDateAndClock,
} from './written-date.js';

/** 1970-01-01 as spreadsheets count days. */
const SERIAL_EPOCH = 25_569;

interface Columns {
  date: number;
  time?: number;
  /** For a date that is spread over several cells. */
  dateText?: (cells: string[]) => string;
}

function tidy(text: string = ''): string {
  return text
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'/, '');
}

/** The dates of a table, in any usual spelling. Day-month order is decided for all rows at once. */
export class DateColumn {
  private readonly days = new Map<string, DayReadings>();
  private order: DateOrder = 'dmy';

  private constructor(
    private readonly table: Table,
    private readonly columns: Columns,
    private readonly draft: Draft,
  ) {}

  static async of(table: Table, rows: Row[], columns: Columns, draft: Draft): Promise<DateColumn> {
    const column = new DateColumn(table, columns, draft);
    column.order = draft.options.dateOrder ?? (await column.settleOrder(rows));
    return column;
  }

  /** Undefined once it has noted why the row's date cannot be read. */
  read(row: Row): WrittenTime | undefined {
    const text = this.textOf(row);
    const [dateText, ownClock] = splitDateAndClock(text);
    const day = this.readings(dateText)[this.order];
    const start =
      day === undefined
        ? this.readNumber(text)
        : { wallClock: day * DAY, offset: 'local' as const };
    if (!start) {
      const cause = text
        ? `is not a date that can be read: ${quoted(text)}. Write it like 2026-01-31 21:05`
        : 'has no date';
      return this.refuse(row, this.columns.date, cause);
    }
    const inTimeColumn = tidy(row.cells[this.columns.time ?? -1]);
    const hasOwnTime = start.wallClock % DAY !== 0 || start.offset === 'utc';
    // Spreadsheets write a date alone as midnight, so a time column has the last word.
    const clockText =
      inTimeColumn && !/[1-9]/.test(ownClock.replace(/^12(?=.*a)/i, '')) ? inTimeColumn : ownClock;
    if (hasOwnTime) return start;
    if (!clockText) return { wallClock: start.wallClock + NOON, offset: 'local' };
    const clock = readClock(clockText);
    if (clock) return { wallClock: start.wallClock + clock.time, offset: clock.offset };
    const column = clockText === ownClock ? this.columns.date : this.columns.time;
    return this.refuse(
      row,
      column,
      `is not a time that can be read: ${quoted(clockText)}. Write it like 21:05 or 9:05 PM`,
    );
  }

  private refuse(row: Row, column: number | undefined, cause: string): WrittenTime | undefined {
    this.draft.findings.problem(this.table.place(row.number, column), cause);
    return undefined;
  }

  private textOf({ cells }: Row): string {
    return tidy(this.columns.dateText?.(cells) ?? cells[this.columns.date]);
  }

  private readings(dateText: string): DayReadings {
    let readings = this.days.get(dateText);
    if (!readings) this.days.set(dateText, (readings = readDay(dateText)));
    return readings;
  }

  /** Unix time, or the serial number that a spreadsheet shows for an unformatted date. */
  private readNumber(text: string): WrittenTime | undefined {
    if (/^\d{10}(\d{3})?$/.test(text))
      return { wallClock: Number(text.padEnd(13, '0')), offset: 'utc' };
    if (!/^\d{5}([.,]\d+)?$/.test(text)) return undefined;
    this.draft.findings.warn(
      'A date was a number, and was read as days since 1900, as spreadsheets count',
    );
    return { wallClock: secondsOf(Number(text.replace(',', '.')) - SERIAL_EPOCH), offset: 'local' };
  }

  private async settleOrder(rows: Row[]): Promise<DateOrder> {
    const witnesses: Partial<Record<DateOrder | 'both', Row>> = {};
    await forEachPaced(rows, (row) => {
      const { dmy, mdy } = this.readings(splitDateAndClock(this.textOf(row))[0]);
      if (dmy !== mdy)
        witnesses[dmy === undefined ? 'mdy' : mdy === undefined ? 'dmy' : 'both'] ??= row;
    });
    const { dmy, mdy, both } = witnesses;
    const place = (row: Row): string => this.table.place(row.number, this.columns.date);
    if (dmy && mdy) {
      throw InvalidInput.at(
        place(mdy),
        `has the month first (${quoted(this.textOf(mdy))}), but row ${dmy.number} has the day first (${quoted(this.textOf(dmy))}). Write all dates in one order`,
      );
    }
    if (both && !dmy && !mdy) {
      throw InvalidInput.at(
        place(both),
        `could have the day or the month first (${quoted(this.textOf(both))}), and no row settles it. Set dateOrder=dmy or dateOrder=mdy`,
      );
    }
    return mdy ? 'mdy' : 'dmy';
  }
}
