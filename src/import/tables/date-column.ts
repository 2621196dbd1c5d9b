import { forEachPaced } from '../../common/collections/pace.js';
import { DAY, type Day, formatDay, MINUTE } from '../../common/time/day.js';
import { NOON, type WrittenTime } from '../../common/time/moment.js';
import { advice } from '../advice.js';
import type { Draft } from '../draft.js';
import { HAS_UNCALCULATED_DATE, UNCALCULATED_DATE } from '../error-values.js';
import { quoted } from '../findings.js';
import type { DateOrder } from '../import.dto.js';
import { isBlank } from './marks.js';
import type { Row } from './row.js';
import type { Table } from './table.js';
import { EPOCHS } from '../dates/cell-format.js';
import {
  cleanDateText,
  isNumber,
  isTimeOfDay,
  SERIAL_NUMBER,
  timeWithoutDate,
  UNIX_TIME,
  withAdvice,
} from '../dates/date-cell.js';
import { type DateSample, FIRST_PARTS, settleOrder } from '../dates/date-order.js';
import {
  type DayOfYear,
  firstYearsOf,
  sameDayIn,
  type TableStart,
  yearsPassed,
} from '../dates/missing-years.js';
import { mayHaveShortYear, yearIn } from '../dates/month-titles.js';
import { notATime, TimeColumn } from '../dates/time-column.js';
import {
  type Clock,
  daysToWholeSeconds,
  readClock,
  splitDateAndClock,
} from '../dates/written-clock.js';
import {
  isDayInSomeOrder,
  missingPart,
  readDay,
  readDayWithoutYear,
} from '../dates/written-day.js';

const YEARS_TO_OFFER = 8;

export interface DateColumns {
  date: number;
  time?: number;
  /** In a list, the column of habits, whose dates may each start over. */
  group?: number;
  /** For a date that is spread over several cells. */
  dateText?: (cells: string[]) => string;
  /** The same for a time. */
  timeText?: (cells: string[]) => string;
  /** The dates are day numbers, whose month is in a title. */
  isOneMonth?: boolean;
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
  /** For each row whose date has no year, how many have passed since the first. */
  private readonly yearsPassed = new Map<Row, number>();
  private firstYear: number | undefined;
  private order: DateOrder = 'dmy';

  private constructor(
    private readonly table: Table,
    private readonly rows: Row[],
    private readonly columns: DateColumns,
    private readonly draft: Draft,
  ) {}

  static async of(
    table: Table,
    rows: Row[],
    columns: DateColumns,
    draft: Draft,
  ): Promise<DateColumn> {
    const column = await DateColumn.survey(table, rows, columns, draft);
    await DateColumn.settle([column], draft);
    return column;
  }

  /** Enough to tell which rows have a date. To read them, it must be settled. */
  static async survey(
    table: Table,
    rows: Row[],
    columns: DateColumns,
    draft: Draft,
  ): Promise<DateColumn> {
    const column = new DateColumn(table, rows, columns, draft);
    await forEachPaced(rows, (row) => {
      column.note(row);
    });
    return column;
  }

  /** The tables of one file share their order, and their years run on. Throws if the order is left open. */
  static async settle(columns: DateColumn[], { options, findings }: Draft): Promise<void> {
    const year = options.year ?? DateColumn.yearInTitles(columns);
    const samples = columns
      .flatMap((column) => [...column.samples.values()])
      .filter(({ lacksYear }) => !lacksYear || year !== undefined);
    const { order, warning } = options.dateOrder
      ? { order: options.dateOrder, warning: undefined }
      : settleOrder(samples, options);
    if (warning) findings.warn(warning);

    const starts = new Map<DateColumn, TableStart>();
    for (const column of columns) {
      column.order = order;
      const start = await column.findStart();
      if (start) starts.set(column, start);
    }
    const firstYears = firstYearsOf([...starts.values()], year);
    let [first, last] = [Infinity, -Infinity];
    for (const [index, column] of [...starts.keys()].entries()) {
      column.firstYear = firstYears[index];
      await forEachPaced(column.yearsPassed.keys(), (row) => {
        const day = column.dayOf(row);
        if (day !== undefined) [first, last] = [Math.min(first, day), Math.max(last, day)];
      });
    }
    if (first <= last)
      findings.warn(
        `The dates without a year were read as ${formatDay(first)} to ${formatDay(last)}`,
      );
  }

  /** Of sheets such as "2024" and "2025", the first that has dates without a year. */
  private static yearInTitles(columns: DateColumn[]): number | undefined {
    const years = columns
      .filter(({ lacksYear }) => lacksYear)
      .map(({ yearInTitle }) => yearInTitle);
    const areNamed = years.every((year) => year !== undefined);
    return areNamed && new Set(years).size > 1 ? Math.min(...years) : undefined;
  }

  private get lacksYear(): boolean {
    return [...this.samples.values()].some((sample) => sample.lacksYear);
  }

  private get yearInTitle(): number | undefined {
    return yearIn(this.table.layout.titles.join(' '));
  }

  /** Once it is settled. Undefined for a date that is a number, or that cannot be read. */
  dayOf(row: Row): Day | undefined {
    const sample = this.sampleOf(this.dateTextOf(row));
    const written = sample && this.dayIn(sample);
    if (written === undefined || !sample?.lacksYear) return written;
    const year = this.yearOf(row);
    return year === undefined ? undefined : sameDayIn(year, written);
  }

  async datedRows(): Promise<Row[]> {
    const dated: Row[] = [];
    await forEachPaced(this.rows, (row) => {
      const text = this.dateTextOf(row);
      if (isNumber(text) || isDayInSomeOrder(this.sampleOf(text)?.readings ?? {})) dated.push(row);
    });
    return dated;
  }

  /** The row's date and time. If they cannot be read, it notes a problem and returns undefined. */
  read(row: Row): WrittenTime | undefined {
    const date = this.readDateCell(row);
    if (date === undefined) return undefined;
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
    this.warnIfSpan(timeText);
    // Use the date cell's offset, unless it is UTC: programs write that when they know no zone.
    const takesOffset = beside.offset === 'local' && typeof own?.offset === 'number';
    return at(takesOffset && own.offset !== 0 ? { ...beside, offset: own.offset } : beside);
  }

  private note(row: Row): void {
    this.times.note(this.timeTextOf(row));
    const text = this.dateTextOf(row);
    if (SERIAL_NUMBER.test(text)) this.times.noteUnformattedDate();
    const [dayText] = splitDateAndClock(text);
    if (isNumber(text) || this.samples.has(dayText)) return;
    const place = this.table.place(row.number, this.columns.date);
    const whole = readDay(dayText);
    const withoutYear = isDayInSomeOrder(whole) ? {} : readDayWithoutYear(dayText);
    const lacksYear = isDayInSomeOrder(withoutYear);
    this.samples.set(dayText, {
      text: dayText.trim(),
      readings: lacksYear ? withoutYear : whole,
      lacksYear,
      row: row.number,
      place,
    });
  }

  /** It also counts the years that pass among the dates that have none. */
  private async findStart(): Promise<TableStart | undefined> {
    const samples = [...this.samples.values()];
    const { lacksYear, yearInTitle } = this;
    const dates: (DayOfYear & { row: Row })[] = [];
    await forEachPaced(lacksYear ? this.rows : [], (row) => {
      const sample = this.sampleOf(this.dateTextOf(row));
      const day = sample?.lacksYear ? this.dayIn(sample) : undefined;
      if (day !== undefined) dates.push({ row, day, group: row.cells[this.columns.group ?? -1] });
    });
    const passed = yearsPassed(dates);
    dates.forEach(({ row }, index) => this.yearsPassed.set(row, passed[index] ?? 0));

    const days = lacksYear
      ? dates.filter((_, index) => passed[index] === 0).map(({ day }) => day)
      : samples.flatMap((sample) => this.dayIn(sample) ?? []);
    if (days.length === 0) return undefined;
    return {
      day: days.reduce((earliest, day) => Math.min(earliest, day)),
      lacksYear,
      isOneMonth:
        Boolean(this.columns.isOneMonth) && !this.table.layout.titles.some(mayHaveShortYear),
      yearInTitle,
    };
  }

  private yearOf(row: Row): number | undefined {
    if (this.firstYear === undefined) return undefined;
    return this.firstYear + (this.yearsPassed.get(row) ?? 0);
  }

  private dayIn({ readings, lacksYear }: DateSample): Day | undefined {
    return readings[lacksYear && this.order === 'ymd' ? 'mdy' : this.order];
  }

  /** The cell's date, or a message that says why it cannot be read. Undefined if it asks for the year. */
  private readDateCell(row: Row): DateCell | string | undefined {
    const text = this.dateTextOf(row);
    if (text === '') return 'has no date';
    if (text === UNCALCULATED_DATE) return HAS_UNCALCULATED_DATE;
    if (isNumber(text)) return this.readNumber(text);
    const [dayText, clockText] = splitDateAndClock(text);
    const sample = this.samples.get(dayText);
    if (sample?.lacksYear && (this.firstYear ?? this.draft.options.year) === undefined) {
      this.askForYear(row, text);
      return undefined;
    }
    const written = sample && this.dayIn(sample);
    if (written === undefined) return this.whyNoDay(text, dayText);
    const year = sample?.lacksYear ? this.yearOf(row) : undefined;
    const day = year === undefined ? written : sameDayIn(year, written);
    if (day === undefined) return `is not a date in ${year}: ${quoted(text)}`;
    const clock = readClock(clockText);
    if (clock) this.warnIfSpan(clockText);
    return clockText && !clock ? notATime(clockText) : { midnight: day * DAY, clock };
  }

  private askForYear(row: Row, text: string): void {
    const thisYear = new Date().getUTCFullYear();
    const years = Array.from({ length: YEARS_TO_OFFER }, (_, ago) => String(thisYear - ago));
    this.draft.findings.ask(
      this.table.place(row.number, this.columns.date),
      `has no year: ${withAdvice(text)}${advice(this.draft.options, ', or set the option year to that of the earliest date')}`,
      years.map((year) => ({
        option: 'year',
        value: year,
        label: `The earliest date is in ${year}`,
      })),
    );
  }

  private warnIfSpan(timeText: string): void {
    if (!/^\d\d:\d\d ?-\d\d(:\d\d)?$/.test(timeText)) return;
    this.draft.findings.warn(
      'A time such as 09:00-10:00 was read as having a UTC offset. If it is a span of time, leave only its start',
    );
  }

  private sampleOf(text: string): DateSample | undefined {
    return this.samples.get(splitDateAndClock(text)[0]);
  }

  private readNumber(text: string): DateCell {
    if (UNIX_TIME.test(text)) return splitAtMidnight(Number(text.padEnd(13, '0')), 'utc');
    this.draft.findings.warn(
      'A date was a number, and was read as days since 1900, as spreadsheets count',
    );
    const wallClock = daysToWholeSeconds(Number(text.replace(',', '.')) - EPOCHS[1900]);
    return wallClock % DAY === 0 ? { midnight: wallClock } : splitAtMidnight(wallClock, 'local');
  }

  private whyNoDay(text: string, dayText: string): string {
    const { options } = this.draft;
    const example = withAdvice(text);
    // 14.03 could be a time, but here it is more likely a day and a month.
    const hasOnlyTime =
      dayText === text
        ? isTimeOfDay(text) && !/^\d\d?\.(0[1-9]|1[0-2])$/.test(text)
        : !/\d/.test(dayText);
    if (hasOnlyTime) return timeWithoutDate(text, options);
    const missing = missingPart(dayText);
    if (missing === 'day' || (missing && options.year === undefined))
      return `has no ${missing}: ${example}`;
    const readings = this.samples.get(dayText)?.readings ?? {};
    if (!isDayInSomeOrder(readings)) return `is not a date that can be read: ${example}`;
    const order = advice(
      options,
      `in the order ${this.order} (see the option dateOrder)`,
      `with the ${FIRST_PARTS[this.order]} first`,
    );
    return `is not a date ${order}: ${example}`;
  }

  private refuse(row: Row, column: number | undefined, cause: string): WrittenTime | undefined {
    this.draft.findings.problem(this.table.place(row.number, column), cause);
    return undefined;
  }

  private dateTextOf({ cells }: Row): string {
    return cleanDateText(this.columns.dateText?.(cells) ?? cells[this.columns.date]);
  }

  private timeTextOf({ cells }: Row): string {
    if (this.columns.timeText) return this.columns.timeText(cells);
    if (this.columns.time === undefined) return '';
    const text = cleanDateText(cells[this.columns.time]);
    return isBlank(text) ? '' : text;
  }
}

function splitAtMidnight(wallClock: number, offset: Clock['offset']): DateCell {
  const midnight = Math.floor(wallClock / DAY) * DAY;
  return { midnight, clock: { time: wallClock - midnight, offset } };
}
