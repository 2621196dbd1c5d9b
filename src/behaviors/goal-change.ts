import type { EarlierTerms, GoalWithHistory } from '../database/entities/earlier-goal.entity.js';
import {
  DAILY,
  type GoalKind,
  type GoalSettings,
  problemWithAmount,
  problemWithTimes,
  shownTermsOf,
} from '../database/entities/goal.entity.js';
import { InvalidInput } from '../http/errors/errors.js';
import type { GoalInputDto } from './goals.dto.js';
import { BEHAVIOR_MESSAGES } from './behaviors.messages.js';
import { FIELD_MESSAGES } from '../http/fields/field.messages.js';

type GoalChange = GoalInputDto & { goal: GoalKind; since: string };

/** The goal as it is after a change that is made today. Throws if that is no goal. */
export function changedGoal(
  stored: GoalWithHistory | undefined,
  change: GoalChange,
  today: string,
): GoalWithHistory {
  const after = settingsAfter(stored ?? { ...change, ...DAILY }, change);
  assertIsGoal(after, change);
  return { ...after, earlierGoals: stored ? historyAfter(stored, after, today) : [] };
}

function settingsAfter(before: GoalSettings, change: GoalChange): GoalSettings {
  // "At least 20" must not turn into "at most 20" unasked.
  const keepsAmount = change.goal === before.goal && typeof change.times !== 'number';
  const { goal, since, amount = keepsAmount ? before.amount : null } = change;
  if (amount === null)
    return {
      goal,
      since,
      amount,
      times: change.times ?? before.times,
      days: change.days ?? before.days,
    };
  return { goal, since, amount, times: 1, days: change.days ?? shownTermsOf(before).days ?? 1 };
}

function assertIsGoal(after: GoalSettings, change: GoalChange): void {
  if (after.amount !== null && typeof change.times === 'number')
    throw InvalidInput.at('times', FIELD_MESSAGES.givenTogetherWith({ other: 'amount' }));
  if (after.amount === null && after.goal === 'break' && change.days !== undefined)
    throw InvalidInput.at('days', BEHAVIOR_MESSAGES.onlyForGoalWithPeriod());
  const [times, amount] = [problemWithTimes(after), problemWithAmount(after.goal, after.amount)];
  if (times) throw InvalidInput.at('times', times);
  if (amount) throw InvalidInput.at('amount', amount);
}

function historyAfter(before: GoalWithHistory, after: GoalSettings, today: string): EarlierTerms[] {
  // What was aimed for says nothing about a limit, nor the other way round.
  const isSameKind = before.goal === after.goal;
  const history = isSameKind ? before.earlierGoals : [];
  const amount = isSameKind ? before.amount : null;

  // What was set today never held, and neither did what a file or another time zone has dated later.
  const past = history.filter(({ replacedOn }) => replacedOn < today);
  const untilToday = history[past.length];
  if (untilToday) return [...past, { ...untilToday, replacedOn: today }];

  const isChanged = amount !== after.amount || (amount !== null && before.days !== after.days);
  return isChanged && before.since < today
    ? [...past, { replacedOn: today, times: before.times, days: before.days, amount }]
    : past;
}
