import { sumOfAmounts } from '../../common/amounts.js';
import { groupBy } from '../../common/collections/groups.js';
import { type Day, dayOf, dayOfDate, formatDay } from '../../common/time/day.js';
import { shownTermsOf } from '../../database/entities/goal.entity.js';
import { Stretches } from '../amounts/stretches.js';
import { changeBetween } from '../evidence/changes.js';
import { dailyMoods, MOOD_SCALE } from '../evidence/days.js';
import { actedOn, type Fact } from '../facts.js';
import { daysOff, type GoalFacts, type Viewpoint } from '../goals.js';
import type { Span } from '../periods.js';
import { type NamedPlan, planFiguresOf } from '../plans.js';
import type {
  GoalInPeriodDto,
  PeriodDto,
  ReviewDto,
  ReviewedGoalDto,
  ReviewedPlanDto,
  TotalsDto,
} from './review.dto.js';
import { totalsOf } from './totals.js';

const MAX_REVIEWED_LOOPS = 10;
const DEFAULT_DAYS = 7;

interface Both<Value> {
  period: Value;
  previous: Value;
}

/** The days under review, and as many before them. */
export function spansOf({ first, last }: Partial<Span>, today: Day): Both<Span> {
  last ??= Math.max(today, first ?? today);
  first ??= last - DEFAULT_DAYS + 1;
  return {
    period: { first, last },
    previous: { first: first - (last - first + 1), last: first - 1 },
  };
}

/** Works out each figure of a review for both of its periods, from the entries of the two. */
export class Review {
  constructor(
    private readonly spans: Both<Span>,
    private readonly viewpoint: Viewpoint,
  ) {}

  overview(entries: Fact[]): Pick<ReviewDto, 'period' | 'previous' | 'moodChange'> {
    const moods = this.inBoth(entries, (some) => dailyMoods(some, this.viewpoint.dayStartHour));
    const periods = this.inBoth(entries, (some, { first, last }): PeriodDto => ({
      from: formatDay(first),
      to: formatDay(last),
      entries: some.length,
      daysLogged: this.daysOf(some).size,
      ...totalsOf(some),
    }));
    return {
      ...periods,
      moodChange: changeBetween(moods.previous, moods.period, MOOD_SCALE, { tests: 1 }),
    };
  }

  /** The entries of each loop. After the commonest of the period come those that it no longer has. */
  commonestLoops(entries: Fact[]): Fact[][] {
    const loops = groupBy(entries, (entry) => entry.triggerId + entry.behaviorId);
    return Array.from(loops.values(), (loop) => ({
      loop,
      ...this.inBoth(loop, (some) => some.length),
    }))
      .sort((a, b) => b.period - a.period || b.previous - a.previous)
      .slice(0, MAX_REVIEWED_LOOPS)
      .map(({ loop }) => loop);
  }

  /** As everywhere, a loop's mood is that of the times it was acted on. */
  loop(entries: Fact[]): Both<TotalsDto> {
    return this.inBoth(entries, (some) => {
      const acted = actedOn(some);
      return { ...totalsOf(acted), resisted: some.length - acted.length };
    });
  }

  /** It is named as it stood at the end of the period. */
  goal({ behavior, entries, skips, earlierGoals }: GoalFacts): ReviewedGoalDto {
    const { goal, since, unit } = behavior;
    const { today, weekStart } = this.viewpoint;
    const off = daysOff(skips, entries, this.viewpoint);
    const stretches = new Stretches(behavior, earlierGoals, weekStart);
    const periods = this.inBoth(entries, (some, span): GoalInPeriodDto => {
      const done = this.daysOf(actedOn(some));
      // Nothing is asked of days before the goal, of days off, or of today while it is still open.
      const first = Math.max(span.first, dayOfDate(since));
      const last = Math.min(span.last, done.has(today) ? today : today - 1);
      const excused = off.filter((day) => day >= first && day <= last).length;
      const open = Math.max(0, last - first + 1 - excused);
      const { count, resisted } = totalsOf(some);
      const { times, days, amount } = stretches.on(span.last);
      return {
        count,
        resisted,
        daysDone: done.size,
        daysNeeded: goal === 'build' && amount === null ? Math.round((times * open) / days) : null,
        amount: sumOfAmounts(some),
        targets: stretches.targetsIn(span),
      };
    });
    const terms = shownTermsOf({ goal, ...stretches.on(this.spans.period.last) });
    return { behavior, goal, since, unit, ...terms, ...periods };
  }

  /** A period in which the plan began counts from that day, or earlier entries would look like lapses. */
  plan(plan: NamedPlan, entries: Fact[]): ReviewedPlanDto {
    const since = dayOfDate(plan.since);
    const periods = this.inBoth(actedOn(entries), (some, { last }) => {
      const counted = since > last ? some : some.filter((entry) => this.dayOf(entry) >= since);
      return planFiguresOf(counted, plan.behavior);
    });
    return { ...plan, ...periods };
  }

  private inBoth<Value>(entries: Fact[], figure: (some: Fact[], span: Span) => Value): Both<Value> {
    const { period, previous } = this.spans;
    const sides = groupBy(entries, (entry) => this.dayOf(entry) >= period.first);
    return {
      period: figure(sides.get(true) ?? [], period),
      previous: figure(sides.get(false) ?? [], previous),
    };
  }

  private daysOf(entries: Fact[]): Set<Day> {
    return new Set(entries.map((entry) => this.dayOf(entry)));
  }

  private dayOf(entry: Fact): Day {
    return dayOf(entry, this.viewpoint.dayStartHour);
  }
}
