import { DAY, MINUTE } from '../../../time/day.js';
import { NOON, type WrittenTime } from '../../../time/moment.js';
import type { Draft } from '../draft.js';
import { forEachPaced } from '../pace.js';
import type { DateOrder } from '../import.dto.js';
import type { Row, Table } from '../decoding/table.js';
import {
  isNumber,
  isTimeOfDay,
  SERIAL_NUMBER,
  tidy,
  timeWithoutDate,
  UNIX_TIME,
  withAdvice,
} from './date-cell.js';
import { type DateSample, settleOrder } from './date-order.js';
import { notATime, TimeColumn } from './time-column.js';
import { type Clock, daysToWholeSeconds, readClock, splitDateAndClock } from './written-clock.js';
import { isDayInSomeOrder, missingPart, readDay } from './written-day.js';

/** 1970-01-01 as spreadsheets count days. */
const SERIAL_EPOCH = 25_569;

interface Columns {
  date: number;
  time?: number;
  /** For a date that is spread over several cells. */
  dateText?: (cells: string[]) => string;
}

/** What a date cell says. */
interface DateCell {
  midnight: number;
  clock?: Clock;
}

/** The dates of a table, with their times. What one cell leaves open is decided by all the rows. */
export class DateColumn {
  private readonly samples = new Map<string, DateSample>();
  private readonly times = new TimeColumn();
  private order: DateOrder = 'dmy';

  private constructor(
    private readonly table: Table,
    private readonly columns: Columns,
    private readonly draft: Draft,
  ) {}

  static async of(table: Table, rows: Row[], columns: Columns, draft: Draft): Promise<DateColumn> {
    const column = new DateColumn(table, columns, draft);
    await forEachPaced(rows, (row) => {
      column.survey(row);
    });
    const { dateOrder } = draft.options;
    const { order, warning } = dateOrder
      ? { order: dateOrder, warning: undefined }
      : settleOrder([...column.samples.values()]);
    if (warning) draft.findings.warn(warning);
    column.order = order;
    return column;
  }

  /** The row's date and time. If they cannot be read, it notes a problem and returns undefined. */
  read(row: Row): WrittenTime | undefined {
    const date = this.readDateCell(this.dateTextOf(row));
    if (typeof date === 'string') return this.refuse(row, this.columns.date, date);
    const { midnight, clock: own } = date;
    const at = ({ time, offset }: Clock): WrittenTime => ({ wallClock: midnight + time, offset });

    const timeText = this.timeTextOf(row);
    if (!timeText)
      return own ? at(own) : { wallClock: midnight + NOON, offset: 'local', isDateOnly: true };
    const beside = this.times.read(timeText);
    if (own && own.time > 0) {
      if (typeof beside === 'string' || Math.abs(beside.time - own.time) >= MINUTE) {
        this.draft.findings.warn(
          'A date had a time of its own, which was used instead of the one in the time column',
        );
      }
      return at(own);
    }
    if (typeof beside === 'string') return this.refuse(row, this.columns.time, beside);
    if (/^\d\d:\d\d ?-\d\d(:\d\d)?$/.test(timeText)) {
      this.draft.findings.warn(
        'A time such as 09:00-10:00 was read as having a UTC offset. If it is a span of time, leave only its start',
      );
    }
    // Use the date cell's offset, unless it is UTC: programs write that when they know no zone.
    const takesOffset = beside.offset === 'local' && typeof own?.offset === 'number';
    return at(takesOffset && own.offset !== 0 ? { ...beside, offset: own.offset } : beside);
  }

  private survey(row: Row): void {
    this.times.note(this.timeTextOf(row));
    const text = this.dateTextOf(row);
    if (SERIAL_NUMBER.test(text)) this.times.noteUnformattedDate();
    const [dayText] = splitDateAndClock(text);
    if (isNumber(text) || this.samples.has(dayText)) return;
    const place = this.table.place(row.number, this.columns.date);
    this.samples.set(dayText, {
      text: dayText.trim(),
      readings: readDay(dayText),
      row: row.number,
      place,
    });
  }

  /** The cell's date, or a message that says why it cannot be read. */
  private readDateCell(text: string): DateCell | string {
    if (text === '') return 'has no date';
    if (isNumber(text)) return this.readNumber(text);
    const [dayText, clockText] = splitDateAndClock(text);
    const day = this.samples.get(dayText)?.readings[this.order];
    if (day === undefined) return this.whyNoDay(text, dayText);
    const clock = readClock(clockText);
    return clockText && !clock ? notATime(clockText) : { midnight: day * DAY, clock };
  }

  private readNumber(text: string): DateCell {
    if (UNIX_TIME.test(text)) return splitAtMidnight(Number(text.padEnd(13, '0')), 'utc');
    this.draft.findings.warn(
      'A date was a number, and was read as days since 1900, as spreadsheets count',
    );
    const wallClock = daysToWholeSeconds(Number(text.replace(',', '.')) - SERIAL_EPOCH);
    return wallClock % DAY === 0 ? { midnight: wallClock } : splitAtMidnight(wallClock, 'local');
  }

  private whyNoDay(text: string, dayText: string): string {
    const advice = withAdvice(text);
    // 14.03 could be a time, but here it is more likely a day and a month.
    const hasOnlyTime =
      dayText === text
        ? isTimeOfDay(text) && !/^\d\d?\.(0[1-9]|1[0-2])$/.test(text)
        : !/\d/.test(dayText);
    if (hasOnlyTime) return timeWithoutDate(text);
    const missing = missingPart(dayText);
    if (missing) return `has no ${missing}: ${advice}`;
    const readings = this.samples.get(dayText)?.readings ?? {};
    if (!isDayInSomeOrder(readings)) return `is not a date that can be read: ${advice}`;
    return `is not a date in the order ${this.order} (see the option dateOrder): ${advice}`;
  }

  private refuse(row: Row, column: number | undefined, cause: string): WrittenTime | undefined {
    this.draft.findings.problem(this.table.place(row.number, column), cause);
    return undefined;
  }

  private dateTextOf({ cells }: Row): string {
    return tidy(this.columns.dateText?.(cells) ?? cells[this.columns.date]);
  }

  private timeTextOf({ cells }: Row): string {
    return this.columns.time === undefined ? '' : tidy(cells[this.columns.time]);
  }
}

function splitAtMidnight(wallClock: number, offset: Clock['offset']): DateCell {
  const midnight = Math.floor(wallClock / DAY) * DAY;
  return { midnight, clock: { time: wallClock - midnight, offset } };
}
