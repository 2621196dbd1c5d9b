import { forEachPaced } from '../../common/collections/pace.js';
import type { Message } from '../../common/text/messages.js';
import { DAY, type Day, formatDay, MINUTE } from '../../common/time/day.js';
import { NOON, type WrittenTime } from '../../common/time/moment.js';
import { choiceOf } from '../choices.js';
import { DATE_MESSAGES } from '../dates/dates.messages.js';
import type { Draft } from '../draft.js';
import { UNCALCULATED_DATE } from '../error-values.js';
import type { DateOrder } from '../import.dto.js';
import type { Place } from '../place.js';
import { isBlank } from './marks.js';
import type { Row } from './row.js';
import type { Table } from './table.js';
import { EPOCHS } from '../dates/cell-format.js';
import {
  cleanDateText,
  isNumber,
  isTimeOfDay,
  SERIAL_NUMBER,
  UNIX_TIME,
} from '../dates/date-cell.js';
import { type DateSample, settleOrder } from '../dates/date-order.js';
import {
  type DayOfYear,
  firstYearsOf,
  sameDayIn,
  type TableStart,
  yearsPassed,
} from '../dates/missing-years.js';
import { mayHaveShortYear, yearIn } from '../dates/month-titles.js';
import { TimeColumn } from '../dates/time-column.js';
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
const NOT_IN_ORDER = {
  dmy: DATE_MESSAGES.notDayFirst,
  mdy: DATE_MESSAGES.notMonthFirst,
  ymd: DATE_MESSAGES.notYearFirst,
};
/** Made once, since it may hold for every row. */
const WAS_A_NUMBER = DATE_MESSAGES.dateWasNumber();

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
      : settleOrder(samples);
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
        DATE_MESSAGES.yearsAssumed({ firstDay: formatDay(first), lastDay: formatDay(last) }),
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
    if ('code' in date) return this.refuse(row, this.columns.date, date);
    const { midnight, clock: own } = date;
    const at = ({ time, offset }: Clock): WrittenTime => ({ wallClock: midnight + time, offset });

    const timeText = this.timeTextOf(row);
    if (!timeText)
      return own ? at(own) : { wallClock: midnight + NOON, offset: 'local', isDateOnly: true };
    const beside = this.times.read(timeText);
    if (own && own.time > 0) {
      if ('code' in beside || Math.abs(beside.time - own.time) >= MINUTE) {
        this.draft.findings.warn(DATE_MESSAGES.dateHadOwnTime());
      }
      return at(own);
    }
    if ('code' in beside) return this.refuse(row, this.columns.time, beside);
    this.warnIfSpan(timeText);
    // Use the date cell's offset, unless it is UTC: programs write that when they know no zone.
    const takesOffset = beside.offset === 'local' && typeof own?.offset === 'number';
    return at(takesOffset && own.offset !== 0 ? { ...beside, offset: own.offset } : beside);
  }

  private readonly placeOf = (row: number): Place => this.table.place(row, this.columns.date);

  private note(row: Row): void {
    this.times.note(this.timeTextOf(row));
    const text = this.dateTextOf(row);
    if (SERIAL_NUMBER.test(text)) this.times.noteUnformattedDate();
    const [dayText] = splitDateAndClock(text);
    if (isNumber(text) || this.samples.has(dayText)) return;
    const whole = readDay(dayText);
    const withoutYear = isDayInSomeOrder(whole) ? {} : readDayWithoutYear(dayText);
    const lacksYear = isDayInSomeOrder(withoutYear);
    this.samples.set(dayText, {
      text: dayText.trim(),
      readings: lacksYear ? withoutYear : whole,
      lacksYear,
      row: row.number,
      placeOf: this.placeOf,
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
  private readDateCell(row: Row): DateCell | Message | undefined {
    const text = this.dateTextOf(row);
    if (text === '') return DATE_MESSAGES.dateMissing();
    if (text === UNCALCULATED_DATE) return DATE_MESSAGES.dateUncalculated();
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
    if (day === undefined) return DATE_MESSAGES.notADateInYear({ text, year: Number(year) });
    const clock = readClock(clockText);
    if (clock) this.warnIfSpan(clockText);
    return clockText && !clock
      ? DATE_MESSAGES.unreadableTime({ text: clockText })
      : { midnight: day * DAY, clock };
  }

  private askForYear(row: Row, text: string): void {
    const thisYear = new Date().getUTCFullYear();
    const years = Array.from({ length: YEARS_TO_OFFER }, (_, ago) => thisYear - ago);
    this.draft.findings.ask(
      this.placeOf(row.number),
      DATE_MESSAGES.yearNeeded({ text }),
      years.map((year) => choiceOf('year', String(year), DATE_MESSAGES.earliestYear({ year }))),
    );
  }

  private warnIfSpan(timeText: string): void {
    if (!/^\d\d:\d\d ?-\d\d(:\d\d)?$/.test(timeText)) return;
    this.draft.findings.warn(DATE_MESSAGES.timeMayBeSpan());
  }

  private sampleOf(text: string): DateSample | undefined {
    return this.samples.get(splitDateAndClock(text)[0]);
  }

  private readNumber(text: string): DateCell {
    if (UNIX_TIME.test(text)) return splitAtMidnight(Number(text.padEnd(13, '0')), 'utc');
    this.draft.findings.warn(WAS_A_NUMBER);
    const wallClock = daysToWholeSeconds(Number(text.replace(',', '.')) - EPOCHS[1900]);
    return wallClock % DAY === 0 ? { midnight: wallClock } : splitAtMidnight(wallClock, 'local');
  }

  private whyNoDay(text: string, dayText: string): Message {
    // 14.03 could be a time, but here it is more likely a day and a month.
    const hasOnlyTime =
      dayText === text
        ? isTimeOfDay(text) && !/^\d\d?\.(0[1-9]|1[0-2])$/.test(text)
        : !/\d/.test(dayText);
    if (hasOnlyTime) return DATE_MESSAGES.timeWithoutDate({ text });
    const missing = missingPart(dayText);
    if (missing === 'day') return DATE_MESSAGES.dateWithoutDay({ text });
    if (missing && this.draft.options.year === undefined)
      return DATE_MESSAGES.dateWithoutYear({ text });
    const readings = this.samples.get(dayText)?.readings ?? {};
    if (!isDayInSomeOrder(readings)) return DATE_MESSAGES.unreadableDate({ text });
    return NOT_IN_ORDER[this.order]({ text });
  }

  private refuse(row: Row, column: number | undefined, cause: Message): WrittenTime | undefined {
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
