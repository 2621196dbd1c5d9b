import { type Thousandths, thousandthsOf, toThousandths } from '../../common/amounts.js';
import { type Day, dayOf } from '../../common/time/day.js';
import { actedOn, type Fact } from '../facts.js';

/** The days of a goal with an amount. */
export interface AmountDays {
  /** For each day up to today that has an entry which was acted on. */
  totals: Map<Day, Thousandths>;
  /** May go on past today, since a day off that lies ahead lowers the running period's need. */
  skipped: Set<Day>;
  today: Day;
}

/** What one period holds. */
export interface PeriodTally {
  total: Thousandths;
  onDaysOff: Thousandths;
  daysDone: number;
  daysOff: number;
}

export function dailyTotalsOf(
  entries: Fact[],
  dayStartHour: number,
  today: Day,
): Map<Day, Thousandths> {
  const totals = new Map<Day, Thousandths>();
  for (const entry of actedOn(entries)) {
    const day = dayOf(entry, dayStartHour);
    if (day <= today) totals.set(day, (totals.get(day) ?? 0) + thousandthsOf(entry));
  }
  return totals;
}

/** `days` needs to have only those with an entry or a day off. */
export function tallyOf(days: Day[], { totals, skipped }: AmountDays): PeriodTally {
  const sumOn = (some: Day[]): Thousandths =>
    some.reduce((sum, day) => sum + (totals.get(day) ?? 0), 0);
  const off = days.filter((day) => skipped.has(day));
  return {
    total: sumOn(days),
    onDaysOff: sumOn(off),
    daysDone: days.filter((day) => totals.has(day)).length,
    daysOff: off.length,
  };
}

/** What a period needs of a goal to build, given its length and its days off. */
export function amountNeeded(amount: number, length: number, daysOff: number): Thousandths {
  return Math.ceil((toThousandths(amount) * (length - daysOff)) / length);
}
