import { type Day, dayOf, dayOfDate, type Moment } from '../common/time/day.js';
import type { GoalSettings } from '../database/entities/goal.entity.js';
import type { User } from '../database/entities/user.entity.js';
import { actedOn, type Fact, type Named } from './facts.js';
import type { GoalProgressDto } from './insights.dto.js';
import { periodsOf } from './periods.js';
import { ratio } from './statistics.js';
import { type GoalDays, streaksOf } from './streaks.js';
import { strengthOf } from './strength.js';
import { daysLostToTravel } from './travel.js';

const NO_FIGURES = {
  times: null,
  days: null,
  doneThisPeriod: null,
  currentStreak: null,
  longestStreak: null,
  strength: null,
  daysFree: null,
  daysSinceLast: null,
  longestGap: null,
  resistedShare: null,
};

export interface GoalFacts {
  behavior: Named & GoalSettings;
  /** Of all time, whatever range is asked for. */
  entries: Fact[];
  /** The days off. */
  skips: string[] | undefined;
}

/** From where the goals are seen. */
export interface Viewpoint extends Pick<User, 'dayStartHour' | 'weekStart'> {
  today: Day;
  /** The start of the range. */
  first?: Day;
  /** The present on the user's clock. */
  now: Moment;
}

export function goalProgressOf(
  { behavior, entries, skips }: GoalFacts,
  viewpoint: Viewpoint,
): GoalProgressDto {
  const { dayStartHour, today, first = -Infinity } = viewpoint;
  const dayOfEntry = (entry: Fact): Day => dayOf(entry, dayStartHour);
  const soFar = entries.filter((entry) => dayOfEntry(entry) <= today);
  const done = inOrder(actedOn(soFar).map(dayOfEntry));
  const inRange = soFar.filter((entry) => dayOfEntry(entry) >= first);
  const count = actedOn(inRange).length;
  const resisted = inRange.length - count;
  const { goal, since } = behavior;
  const figures =
    goal === 'build'
      ? building(behavior, { done, skipped: daysOff(skips, entries, viewpoint), today }, viewpoint)
      : {
          ...breaking(behavior, done, viewpoint),
          resistedShare: ratio(resisted, inRange.length),
        };
  return { behavior, goal, since, count, resisted, ...NO_FIGURES, ...figures };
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
    times,
    days,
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
