import { type Day, dayOf, dayOfDate, type Moment } from '../common/time/day.js';
import type { EarlierTerms } from '../database/entities/earlier-goal.entity.js';
import { type GoalSettings, shownTermsOf } from '../database/entities/goal.entity.js';
import type { User } from '../database/entities/user.entity.js';
import { amountFiguresOf } from './amounts/amount-figures.js';
import { Stretches } from './amounts/stretches.js';
import { type AmountDays, dailyTotalsOf } from './amounts/tallies.js';
import { actedOn, type Fact, type Named } from './facts.js';
import type { GoalProgressDto } from './insights.dto.js';
import { periodsOf } from './periods.js';
import { ratio } from './statistics.js';
import { type GoalDays, streaksOf } from './streaks.js';
import { strengthOf } from './strength.js';
import { daysLostToTravel } from './travel.js';

const NO_FIGURES = {
  amountThisPeriod: null,
  doneThisPeriod: null,
  currentStreak: null,
  longestStreak: null,
  strength: null,
  daysFree: null,
  daysSinceLast: null,
  longestGap: null,
  resistedShare: null,
};

export interface GoalFacts<Row extends Fact = Fact> {
  behavior: Named & GoalSettings & { unit: string | null };
  /** Of all time, whatever range is asked for. */
  entries: Row[];
  /** The days off. */
  skips: string[] | undefined;
  earlierGoals: EarlierTerms[];
}

/** From where the goals are seen. */
export interface Viewpoint extends Pick<User, 'dayStartHour' | 'weekStart'> {
  today: Day;
  /** The start of the range. */
  first?: Day;
  /** The present on the user's clock. */
  now: Moment;
}

export function goalProgressOf(facts: GoalFacts, viewpoint: Viewpoint): GoalProgressDto {
  const { behavior, entries, skips, earlierGoals } = facts;
  const { dayStartHour, weekStart, today, first = -Infinity } = viewpoint;
  const dayOfEntry = (entry: Fact): Day => dayOf(entry, dayStartHour);
  const soFar = entries.filter((entry) => dayOfEntry(entry) <= today);
  const inRange = soFar.filter((entry) => dayOfEntry(entry) >= first);
  const count = actedOn(inRange).length;
  const resisted = inRange.length - count;

  // Seen from a day in the past, it is the goal of that day.
  const stretches = new Stretches(behavior, earlierGoals, weekStart);
  const { times, days, amount } = stretches.on(today);
  const { goal, since, unit } = behavior;
  const settings = { goal, since, times, days, amount };
  // Under a limit, to log "0 cigarettes" is no lapse.
  const acted = actedOn(soFar).filter((entry) => amount === null || entry.amount !== 0);
  const done = inOrder(acted.map(dayOfEntry));

  const row = {
    behavior,
    goal,
    since,
    unit,
    ...shownTermsOf(settings),
    count,
    resisted,
    ...NO_FIGURES,
  };
  const ofBreaking = goal === 'break' && {
    ...breaking(settings, done, viewpoint),
    resistedShare: ratio(resisted, inRange.length),
  };
  if (amount !== null) {
    const amountDays = amountDaysOf(entries, daysOff(skips, entries, viewpoint), viewpoint);
    return { ...row, ...ofBreaking, ...amountFiguresOf(settings, stretches, amountDays, first) };
  }
  if (ofBreaking) return { ...row, ...ofBreaking };
  const skipped = daysOff(skips, entries, viewpoint);
  return { ...row, ...building(settings, { done, skipped, today }, viewpoint) };
}

export function amountDaysOf(
  entries: Fact[],
  off: Day[],
  { dayStartHour, today }: Viewpoint,
): AmountDays {
  return { totals: dailyTotalsOf(entries, dayStartHour, today), skipped: new Set(off), today };
}

function inOrder(days: Day[]): Day[] {
  return [...new Set(days)].sort((a, b) => a - b);
}

export function daysOff(
  skips: string[] | undefined,
  entries: Fact[],
  { dayStartHour, now }: Viewpoint,
): Day[] {
  const acted = actedOn(entries);
  const done = new Set(acted.map((entry) => dayOf(entry, dayStartHour)));
  // With the present among them, a streak is still alive on the morning of arrival.
  const moments = acted.every(({ instant }) => instant < now.instant) ? [...acted, now] : acted;
  const lost = daysLostToTravel(moments, dayStartHour).filter((day) => !done.has(day));
  return inOrder([...(skips ?? []).map(dayOfDate), ...lost]);
}

function building(
  goal: GoalSettings,
  goalDays: GoalDays,
  { weekStart, first }: Viewpoint,
): Partial<GoalProgressDto> {
  const { times, days } = goal;
  const periods = periodsOf(days, dayOfDate(goal.since), weekStart);
  return {
    ...streaksOf(times, periods, goalDays, first),
    strength: strengthOf(goal, goalDays),
  };
}

function breaking(
  { since }: GoalSettings,
  lapses: Day[],
  { today, first = -Infinity }: Viewpoint,
): Partial<GoalProgressDto> {
  const last = lapses.at(-1);
  const daysFree = Math.max(0, today - Math.max(last ?? -Infinity, dayOfDate(since)));
  if (last === undefined) return { daysFree };
  const daysSinceLast = today - last;
  // A gap that reaches into the range counts in full.
  const longestGap = lapses.reduce(
    (longest, day, index) =>
      day < first ? longest : Math.max(longest, day - (lapses[index - 1] ?? day)),
    daysSinceLast,
  );
  return { daysFree, daysSinceLast, longestGap };
}
