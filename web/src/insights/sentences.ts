import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg, plural, t } from '@lingui/core/macro';
import type { Schemas } from '../api/types';
import { formatNumber } from '../text/numbers';
import { paragraphOf } from '../text/sentences';
import { bestRun, inARow, noRunWithinLimit, periodOf, withinLimitFor } from './run-sentences';

type GoalProgress = Schemas['GoalProgressDto'];

/** Entries from earlier on the plan's first day count as after it, and must not make it start as a failure. */
export function isTooEarly({ followed, count }: Schemas['PlanSideDto']): boolean {
  return followed === 0 && count < 5;
}

/** Why a swap is not a finding, and what would settle it. */
export const DOUBTS: Record<Schemas['EvidenceDoubt'], MessageDescriptor> = {
  fewDays: msg`It is too early to tell: each needs a mood on at least five different days.`,
  differentWeeks: msg`It is too early to tell: you have hardly done both in the same weeks, and moods change by themselves. Log both when they happen.`,
  couldBeChance: msg`It is too early to tell: your moods vary enough for the difference to be chance. More days of both will help.`,
  smallDifference: msg`Nothing is clear yet: in the weeks that have both, it has felt little or no better.`,
};

/** What is tested is a share. If the trigger has become rare, a larger share may be fewer times. */
const SHARE_CHANGES: Record<Schemas['Change'], MessageDescriptor> = {
  higher: msg`Since you made the plan, you have been more likely to do it when the trigger comes.`,
  lower: msg`Since you made the plan, you have been less likely to do it when the trigger comes. A smaller step may be easier.`,
  unclear: msg`No clear change so far in how likely you are to do it.`,
};

export function planSentence({
  before,
  after,
  shareChange,
  moodChange,
}: Schemas['PlanProgressDto']): string {
  if (isTooEarly(after)) return t`Log this trigger the next few times it comes, whatever you do.`;
  if (before.count === 0) return t`There are no earlier entries to compare with.`;
  return paragraphOf([
    i18n._(SHARE_CHANGES[shareChange]),
    moodChange === 'higher' && t`Your mood has been higher, which may have other causes.`,
    moodChange === 'lower' && t`Your mood has been lower, which may have other causes.`,
  ]);
}

/** What has gone well comes first, and a streak or a count of zero is left unsaid. */
export function goalSentence(goal: GoalProgress): string {
  if (goal.goal === 'build') return building(goal);
  return typeof goal.amount === 'number' ? limiting(goal) : breaking(goal);
}

/** It speaks of what was logged, since a day with no entry is within any limit. */
function limiting({ currentStreak, longestStreak, days }: GoalProgress): string {
  const period = periodOf(days);
  const [current, longest] = [currentStreak ?? 0, longestStreak ?? 0];
  const said = paragraphOf([
    current > 0 && withinLimitFor(current, period),
    longest > Math.max(1, current) && bestRun(longest, period),
  ]);
  return said || noRunWithinLimit(period);
}

function building({ strength, currentStreak, longestStreak, days }: GoalProgress): string {
  const period = periodOf(days);
  if (!strength) return t`It gains strength from the first time you log it.`;
  const stage =
    strength >= 0.8
      ? t`A strong habit.`
      : strength >= 0.4
        ? t`It is taking hold.`
        : t`Each day that you do it builds strength.`;
  const [current, longest] = [currentStreak ?? 0, longestStreak ?? 0];
  if (current > 1) return paragraphOf([stage, inARow(current, period)]);
  return paragraphOf([stage, longest > 1 && bestRun(longest, period)]);
}

function breaking(goal: GoalProgress): string {
  const [resisted, urges] = [formatNumber(goal.resisted), goal.count + goal.resisted];
  const [daysFree, longestGap] = [goal.daysFree ?? 0, goal.longestGap ?? 0];
  const said = paragraphOf([
    goal.resisted > 0 &&
      t`Resisted ${resisted} of ${plural(urges, { one: '# urge', other: '# urges' })}.`,
    daysFree > 0 && plural(daysFree, { one: '# day free of it.', other: '# days free of it.' }),
    longestGap > Math.max(1, daysFree) &&
      t({
        message: `Your longest break was ${plural(longestGap, { one: '# day', other: '# days' })}.`,
        comment: 'The longest time without an unwanted habit.',
      }),
  ]);
  return said || t`Log the urges that you resist, too. They count here.`;
}
