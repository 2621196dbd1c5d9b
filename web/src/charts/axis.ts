import type { Schemas } from '../api/types';
import { addDays, type Day, daysBetween, startOfWeek } from '../time/days';

export type Plan = Schemas['NamedPlanDto'];

/** So that a first week is not drawn as one bar across the page. */
const LEAST_WEEKS = 4;

const WEEKS_OF_CONTEXT = 12;

/** The start of a week, at `from` or before: a few weeks alone would show no course. */
export function chartStart(from: Day, to: Day, weekStart: number): Day {
  const earlier = addDays(to, -7 * (WEEKS_OF_CONTEXT - 1));
  return startOfWeek(from < earlier ? from : earlier, weekStart);
}

/** Places days from left to right, in percent of the width. CSS mirrors a right-to-left chart. */
export class Axis {
  readonly first: Day;
  readonly weeks: number;

  /** `firstWeek` is the day on which a week starts, and `last` any day. */
  constructor(
    firstWeek: Day,
    readonly last: Day,
  ) {
    const weeks = Math.floor(daysBetween(firstWeek, last) / 7) + 1;
    this.weeks = Math.max(weeks, LEAST_WEEKS);
    this.first = addDays(firstWeek, 7 * (weeks - this.weeks));
  }

  get weekWidth(): number {
    return 100 / this.weeks;
  }

  startOf(day: Day): number {
    return (daysBetween(this.first, day) / 7) * this.weekWidth;
  }

  /** Where the bar of the week that starts on this day stands. */
  columnOf(week: Day): { x: string; width: string } {
    return {
      x: `${this.startOf(week) + 0.12 * this.weekWidth}%`,
      width: `${0.76 * this.weekWidth}%`,
    };
  }

  /** Its count is lower only because days are missing. */
  isCutShort(week: Day): boolean {
    return addDays(week, 6) > this.last;
  }
}

/** A day on which plans began. */
export interface Mark {
  number: number;
  day: Day;
  plans: Plan[];
}

/** Of plans that come oldest first. */
export function marksOf(plans: Plan[]): Mark[] {
  return [...new Set(plans.map(({ since }) => since))].map((day, index) => ({
    number: index + 1,
    day,
    plans: plans.filter(({ since }) => since === day),
  }));
}
