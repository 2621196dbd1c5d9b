import { sumOfAmounts } from '../../common/amounts.js';
import { groupBy } from '../../common/collections/groups.js';
import { dayOf, formatDay, startOfWeek } from '../../common/time/day.js';
import type { EarlierTerms } from '../../database/entities/earlier-goal.entity.js';
import type { BehaviorWithGoal } from '../../database/entities/goal.entity.js';
import type { User } from '../../database/entities/user.entity.js';
import { Stretches } from '../amounts/stretches.js';
import type { Fact } from '../facts.js';
import type { Span } from '../periods.js';
import type { NamedPlan } from '../plans.js';
import type { HabitWeeksDto, WeekDto } from './review.dto.js';
import { totalsOf } from './totals.js';

export const MAX_CHARTED_HABITS = 50;
export const MAX_CHARTED_PLANS = 100;

type Calendar = Pick<User, 'dayStartHour' | 'weekStart'>;

interface Habit {
  behavior: BehaviorWithGoal;
  entries: Fact[];
  earlierGoals: EarlierTerms[];
}

export function weeksOf(entries: Fact[], calendar: Calendar): WeekDto[] {
  return byWeek(entries, calendar).map(([from, some]) => ({ from, ...totalsOf(some) }));
}

/** A plan bears on the behavior that it names, and on all others that follow its trigger. */
export function habitWeeksOf(
  { behavior, entries, earlierGoals }: Habit,
  plans: NamedPlan[],
  range: Span,
  calendar: Calendar,
): HabitWeeksDto {
  const triggerIds = new Set(entries.map(({ triggerId }) => triggerId));
  return {
    behavior,
    unit: behavior.unit,
    ...figuresOf(entries),
    targets: behavior.goal
      ? new Stretches(behavior, earlierGoals, calendar.weekStart).targetsIn(range)
      : [],
    weeks: byWeek(entries, calendar).map(([from, some]) => ({ from, ...figuresOf(some) })),
    plans: plans.filter(
      (plan) => plan.behavior.id === behavior.id || triggerIds.has(plan.trigger.id),
    ),
  };
}

function figuresOf(entries: Fact[]): Pick<HabitWeeksDto, 'count' | 'resisted' | 'amount'> {
  const { count, resisted } = totalsOf(entries);
  return { count, resisted, amount: sumOfAmounts(entries) };
}

/** The weeks that have an entry, oldest first. */
function byWeek(entries: Fact[], { dayStartHour, weekStart }: Calendar): [from: string, Fact[]][] {
  const weeks = groupBy(entries, (entry) => startOfWeek(dayOf(entry, dayStartHour), weekStart));
  return [...weeks].sort(([a], [b]) => a - b).map(([first, some]) => [formatDay(first), some]);
}
