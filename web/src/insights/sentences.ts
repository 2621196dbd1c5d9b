import type { Schemas } from '../api/types';
import { formatCount, formatNumber } from '../text/numbers';

type GoalProgress = Schemas['GoalProgressDto'];

/** Entries from earlier on the plan's first day count as after it, and must not make it start as a failure. */
export function isTooEarly({ followed, count }: Schemas['PlanSideDto']): boolean {
  return followed === 0 && count < 5;
}

/** Why a swap is not a finding, and what would settle it. */
export const DOUBTS: Record<Schemas['EvidenceDoubt'], string> = {
  fewDays: 'It is too early to tell: each needs a mood on at least five different days.',
  differentWeeks:
    'It is too early to tell: you have hardly done both in the same weeks, and moods change by themselves. Log both when they happen.',
  couldBeChance:
    'It is too early to tell: your moods vary enough for the difference to be chance. More days of both will help.',
  smallDifference:
    'Nothing is clear yet: in the weeks that have both, it has felt little or no better.',
};

/** What is tested is a share. If the trigger has become rare, a larger share may be fewer times. */
const SHARE_CHANGES: Record<Schemas['Change'], string> = {
  higher: 'Since you made the plan, you have been more likely to do it when the trigger comes.',
  lower:
    'Since you made the plan, you have been less likely to do it when the trigger comes. A smaller step may be easier.',
  unclear: 'No clear change so far in how likely you are to do it.',
};

export function planSentence({
  before,
  after,
  shareChange,
  moodChange,
}: Schemas['PlanProgressDto']): string {
  if (isTooEarly(after)) return 'Log this trigger the next few times it comes, whatever you do.';
  if (before.count === 0) return 'There are no earlier entries to compare with.';
  const mood =
    moodChange === 'unclear'
      ? ''
      : ` Your mood has been ${moodChange}, which may have other causes.`;
  return SHARE_CHANGES[shareChange] + mood;
}

/** What has gone well comes first, and a streak or a count of zero is left unsaid. */
export function goalSentence(goal: GoalProgress): string {
  if (goal.goal === 'build') return building(goal);
  return typeof goal.amount === 'number' ? limiting(goal) : breaking(goal);
}

function periodName(days: number | null): string {
  return { 1: 'day', 7: 'week', 30: 'month', 31: 'month' }[days ?? 1] ?? 'round';
}

/** It speaks of what was logged, since a day with no entry is within any limit. */
function limiting({ currentStreak, longestStreak, days }: GoalProgress): string {
  const unit = periodName(days);
  const [current, longest] = [currentStreak ?? 0, longestStreak ?? 0];
  const sentences = [
    current > 0 &&
      `What you logged has stayed within your limit for ${formatCount(current, unit)}.`,
    longest > Math.max(1, current) && `Your best run was ${formatCount(longest, unit)}.`,
  ].filter(Boolean);
  return sentences.join(' ') || `Each ${unit} that ends within your limit counts here.`;
}

function building({ strength, currentStreak, longestStreak, days }: GoalProgress): string {
  const unit = periodName(days);
  if (!strength) return 'It gains strength from the first time you log it.';
  const stage =
    strength >= 0.8
      ? 'A strong habit.'
      : strength >= 0.4
        ? 'It is taking hold.'
        : 'Each day that you do it builds strength.';
  const [current, longest] = [currentStreak ?? 0, longestStreak ?? 0];
  if (current > 1) return `${stage} ${formatCount(current, unit)} in a row.`;
  return longest > 1 ? `${stage} Your best run was ${formatCount(longest, unit)}.` : stage;
}

function breaking({ count, resisted, daysFree, longestGap }: GoalProgress): string {
  const sentences = [
    resisted > 0 &&
      `Resisted ${formatNumber(resisted)} of ${formatCount(count + resisted, 'urge')}.`,
    daysFree ? `${formatCount(daysFree, 'day')} free of it.` : undefined,
    (longestGap ?? 0) > Math.max(1, daysFree ?? 0) &&
      `Your longest break was ${formatCount(longestGap ?? 0, 'day')}.`,
  ].filter(Boolean);
  return sentences.join(' ') || 'Log the urges that you resist, too. They count here.';
}
