import { groupBy } from '../../common/collections/groups.js';
import { dayOf, formatDay, startOfWeek } from '../../common/time/day.js';
import type { User } from '../../database/entities/user.entity.js';
import type { Fact, Named } from '../facts.js';
import type { NamedPlan } from '../plans.js';
import type { HabitWeeksDto, WeekDto } from './review.dto.js';
import { totalsOf } from './totals.js';

export const MAX_CHARTED_HABITS = 50;
export const MAX_CHARTED_PLANS = 100;

type Calendar = Pick<User, 'dayStartHour' | 'weekStart'>;

/** Those that have an entry, oldest first. */
export function weeksOf(entries: Fact[], { dayStartHour, weekStart }: Calendar): WeekDto[] {
  const weeks = groupBy(entries, (entry) => startOfWeek(dayOf(entry, dayStartHour), weekStart));
  return [...weeks]
    .sort(([a], [b]) => a - b)
    .map(([first, some]) => ({ from: formatDay(first), ...totalsOf(some) }));
}

/** A plan bears on the behavior that it names, and on all others that follow its trigger. */
export function habitWeeksOf(
  behavior: Named,
  entries: Fact[],
  plans: NamedPlan[],
  calendar: Calendar,
): HabitWeeksDto {
  const triggerIds = new Set(entries.map(({ triggerId }) => triggerId));
  const { count, resisted } = totalsOf(entries);
  return {
    behavior,
    count,
    resisted,
    weeks: weeksOf(entries, calendar),
    plans: plans.filter(
      (plan) => plan.behavior.id === behavior.id || triggerIds.has(plan.trigger.id),
    ),
  };
}
