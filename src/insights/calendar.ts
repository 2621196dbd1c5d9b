import { fromThousandths, type Thousandths, thousandthsOf } from '../common/amounts.js';
import {
  DAY,
  dayOf,
  formatDay,
  HOUR,
  startOfWeek,
  wallClockOf,
  weekdayOf,
} from '../common/time/day.js';
import { Busiest } from './evidence/busiest.js';
import type { Fact } from './facts.js';
import type { CalendarDayDto, RhythmCellDto } from './insights.dto.js';

export const TALLIED_COLUMNS = ['instant', 'utcOffset', 'resisted', 'amount'] as const;

type Tallied = Pick<Fact, (typeof TALLIED_COLUMNS)[number]>;

interface Counts {
  count: number;
  resisted: number;
  total: Thousandths;
}

/** Counts entries as they are read, so that none has to be kept. */
export abstract class Tally<Row> {
  private readonly counts = new Map<number, Counts>();

  constructor(protected readonly dayStartHour: number) {}

  add(entry: Tallied): void {
    const key = this.keyOf(entry);
    const counts = this.countsAt(key);
    counts.total += thousandthsOf(entry);
    if (entry.resisted) counts.resisted++;
    else counts.count++;
    this.counts.set(key, counts);
  }

  rowAt(key: number): Row {
    return this.rowOf(key, this.countsAt(key));
  }

  /** Those that have an entry, earliest first. */
  rows(): Row[] {
    const keys = Int32Array.from(this.counts.keys()).sort();
    return Array.from(keys, (key) => this.rowAt(key));
  }

  protected abstract keyOf(entry: Tallied): number;

  protected abstract rowOf(key: number, counts: Counts): Row;

  private countsAt(key: number): Counts {
    return this.counts.get(key) ?? { count: 0, resisted: 0, total: 0 };
  }
}

/** By day. */
export class Calendar extends Tally<CalendarDayDto> {
  /** The amounts of several behaviors are in different units, and have no sum. */
  constructor(
    dayStartHour: number,
    private readonly isOfOneBehavior: boolean = false,
  ) {
    super(dayStartHour);
  }

  protected keyOf(entry: Tallied): number {
    return dayOf(entry, this.dayStartHour);
  }

  protected rowOf(day: number, { total, ...counts }: Counts): CalendarDayDto {
    return {
      date: formatDay(day),
      ...counts,
      ...(this.isOfOneBehavior && { amount: fromThousandths(total) }),
    };
  }
}

/** The hour is the clock's. The weekday is that of the entry's day, so it follows `dayStartHour`. */
export class Rhythm extends Tally<RhythmCellDto> {
  readonly hours = new Busiest();
  readonly weekdays = new Busiest();

  override add(entry: Tallied): void {
    super.add(entry);
    const day = dayOf(entry, this.dayStartHour);
    this.hours.add(hourOf(entry), day);
    this.weekdays.add(weekdayOf(day), startOfWeek(day, 1));
  }

  protected keyOf(entry: Tallied): number {
    return weekdayOf(dayOf(entry, this.dayStartHour)) * 24 + hourOf(entry);
  }

  protected rowOf(hourOfWeek: number, { count, resisted }: Counts): RhythmCellDto {
    return { weekday: Math.floor(hourOfWeek / 24), hour: hourOfWeek % 24, count, resisted };
  }
}

function hourOf(entry: Tallied): number {
  return Math.floor((wallClockOf(entry) + DAY) / HOUR) % 24;
}
