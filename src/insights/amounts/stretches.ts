import { type Day, dayOfDate, formatDay } from '../../common/time/day.js';
import type { EarlierTerms } from '../../database/entities/earlier-goal.entity.js';
import type { GoalSettings, GoalTerms } from '../../database/entities/goal.entity.js';
import { type Periods, periodsOf, type Span } from '../periods.js';
import type { TargetDto } from './amounts.dto.js';

/** The days for which a goal asked one thing. */
export interface Stretch extends Span, GoalTerms {
  periods: Periods;
}

/** What a goal asked on each day. The first stretch has no beginning, and the last no end. */
export class Stretches {
  /** In order, and without gaps. */
  readonly all: Stretch[] = [];

  constructor(
    private readonly goal: GoalSettings,
    earlierGoals: EarlierTerms[],
    weekStart: number,
  ) {
    const since = dayOfDate(goal.since);
    // Backwards, since each change holds from the start of its period, whatever was set before it.
    let last = Infinity;
    for (let index = earlierGoals.length; last > -Infinity; index--) {
      const { times, days, amount } = earlierGoals[index] ?? goal;
      const periods = periodsOf(days, since, weekStart);
      const setOn = earlierGoals[index - 1]?.replacedOn;
      const start = setOn ? periods.spanAround(dayOfDate(setOn)).first : since;
      const first = start <= since ? -Infinity : start;
      if (first > last) continue;
      this.all.push({ first, last, times, days, amount, periods });
      last = first - 1;
    }
    this.all.reverse();
  }

  on(day: Day): Stretch {
    let [low, high] = [0, this.all.length - 1];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if ((this.all[middle] as Stretch).last < day) low = middle + 1;
      else high = middle;
    }
    return this.all[low] as Stretch;
  }

  /** It is cut short if a period of another length took over in the middle of it. */
  periodAround(day: Day): Span {
    const stretch = this.on(day);
    const { first, last } = stretch.periods.spanAround(day);
    return { first, last: Math.min(last, stretch.last) };
  }

  /** The amounts that held within a range, from the day on which the goal was set. */
  targetsIn(range: Span): TargetDto[] {
    const { goal, since } = this.goal;
    const targets: TargetDto[] = [];
    for (const { amount, days, ...stretch } of this.all) {
      const first = Math.max(stretch.first, range.first, dayOfDate(since));
      const last = Math.min(stretch.last, range.last);
      if (amount === null || first > last) continue;
      const before = targets.at(-1);
      const goesOn =
        before?.amount === amount && before.days === days && before.to === formatDay(first - 1);
      if (goesOn) before.to = formatDay(last);
      else targets.push({ goal, amount, days, from: formatDay(first), to: formatDay(last) });
    }
    return targets;
  }
}
