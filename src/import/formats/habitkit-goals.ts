// HabitKit's `intervals`: each says what a habit's goal was from its `startDate` on.
import { isObject } from 'class-validator';
import { listsBy } from '../../common/collections/groups.js';
import { forEachPaced } from '../../common/collections/pace.js';
import { dayOf, MINUTE } from '../../common/time/day.js';
import { parseIsoTime, toMoment } from '../../common/time/moment.js';
import { DAILY } from '../../database/entities/goal.entity.js';
import { AMOUNT_MESSAGES } from '../amounts/amounts.messages.js';
import { type DatedTerms, goalFrom, storableAmount } from '../amounts/measures.js';
import type { Draft, ParentDraft } from '../draft.js';
import { type Fields, listIn } from './json-fields.js';

const PERIOD_DAYS = new Map<unknown, number>([
  ['week', 7],
  ['month', 30],
]);

/** A habit that has a goal already is one to quit, which has no target. */
export async function readHabitKitGoals(
  intervals: unknown,
  habits: Map<unknown, ParentDraft | undefined>,
  draft: Draft,
): Promise<void> {
  const byHabit = listsBy(listIn(intervals).filter(isObject<Fields>), (one) => [one.habitId, one]);
  await forEachPaced(byHabit, ([habitId, own]) => {
    const behavior = habits.get(habitId);
    if (!behavior || behavior.goal) return;
    const dated = own.map((interval) => ({ interval, ...termsOf(interval, behavior, draft) }));
    const latest = dated.reduce((one, other) => (other.day >= one.day ? other : one));
    if (latest.amount === null && !['day', 'week', 'month'].includes(String(latest.interval.type)))
      return;
    behavior.goal = goalFrom(
      'build',
      dated.map(({ day, times, days, amount }) => ({ day, times, days, amount })),
      draft,
    );
  });
}

function termsOf(interval: Fields, behavior: ParentDraft, draft: Draft): DatedTerms {
  const start = parseIsoTime(String(interval.startDate));
  // One can start a second before the midnight at which the one before it ends.
  const moment = start && toMoment(start, draft.options.zone);
  const day = moment ? dayOf({ ...moment, instant: moment.instant + MINUTE }, 0) : 0;

  const days = PERIOD_DAYS.get(interval.type) ?? DAILY.days;
  const times = Math.min(days, Math.ceil(positive(interval.requiredNumberOfCompletions)));
  const perDay = positive(interval.requiredNumberOfCompletionsPerDay);
  const amount =
    perDay === 1 && !behavior.unit ? null : storableAmount(perDay * times, draft.findings);
  if (!amount) return { day, times, days, amount: null };
  if (days > 1)
    draft.findings.warn(
      AMOUNT_MESSAGES.dailyGoalSummed({ name: behavior.fields.name, perDay, times, days, amount }),
    );
  return { day, times: 1, days, amount };
}

function positive(value: unknown): number {
  return typeof value === 'number' && value > 0 ? value : 1;
}
