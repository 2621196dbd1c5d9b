import { groupBy } from '../common/collections/groups.js';
import { counted } from '../common/text/counted.js';
import { dayOf, dayOfDate } from '../common/time/day.js';
import { actedOn, type Fact, moodScoresOf, type Named } from './facts.js';
import type { PlanProgressDto, PlanSideDto } from './insights.dto.js';
import { type Interval, mean, meanInterval, ratio, wilsonInterval } from './statistics.js';

/** Acted-on entries with a mood that each side needs, before the summary speaks of mood. */
const MOODS_TO_COMPARE = 10;

export interface PlanFacts {
  trigger: Named;
  behavior: Named;
  since: string;
  /** All of the trigger's. */
  entries: Fact[];
}

export function planProgressOf(
  { trigger, behavior, since, entries }: PlanFacts,
  dayStartHour: number,
): PlanProgressDto {
  const firstDay = dayOfDate(since);
  const sides = groupBy(actedOn(entries), (entry) => dayOf(entry, dayStartHour) >= firstDay);
  const [earlier, later] = [sides.get(false) ?? [], sides.get(true) ?? []];
  const [before, after] = [figuresOf(earlier, behavior), figuresOf(later, behavior)];
  const summary = `${describeShare(trigger, behavior, before, after)} ${describeChange(before, after, moodScoresOf(earlier), moodScoresOf(later))}`;
  return { trigger, behavior, since, before, after, summary: summary.trim() };
}

function figuresOf(acted: Fact[], planned: Named): PlanSideDto {
  const followed = acted.filter(({ behaviorId }) => behaviorId === planned.id).length;
  return {
    count: acted.length,
    followed,
    share: ratio(followed, acted.length),
    shareInterval: wilsonInterval(followed, acted.length),
    meanMood: mean(moodScoresOf(acted)),
  };
}

function describeShare(
  trigger: Named,
  behavior: Named,
  before: PlanSideDto,
  after: PlanSideDto,
): string {
  if (after.count === 0)
    return `These entries hold nothing that you did after “${trigger.name}” since the plan began.`;
  const share = ({ followed, count }: PlanSideDto): string =>
    `${followed} of ${counted(count, 'time')}`;
  const since = `Since the plan began, “${trigger.name}” was followed by “${behavior.name}” ${share(after)}`;
  return before.count === 0
    ? `${since}. These entries hold nothing earlier to compare with.`
    : `${since}, and before it ${share(before)}.`;
}

/** A change is named only where the two 95% intervals do not overlap. */
function describeChange(
  before: PlanSideDto,
  after: PlanSideDto,
  moodsBefore: number[],
  moodsAfter: number[],
): string {
  if (!before.shareInterval || !after.shareInterval) return '';
  const share = compare(before.shareInterval, after.shareInterval);
  const hasMoods = Math.min(moodsBefore.length, moodsAfter.length) >= MOODS_TO_COMPARE;
  const mood = hasMoods ? compare(meanInterval(moodsBefore), meanInterval(moodsAfter)) : 'unclear';
  const sentences = [
    {
      higher: 'That is more often.',
      lower: 'That is less often.',
      unclear: 'The entries show no clear difference in how often.',
    }[share],
  ];
  if (mood !== 'unclear') sentences.push(`Your mood afterwards has been ${mood}.`);
  if (share !== 'unclear' || mood !== 'unclear')
    sentences.push('Other things may have changed in that time too.');
  return sentences.join(' ');
}

function compare(before: Interval, after: Interval): 'higher' | 'lower' | 'unclear' {
  if (after.low > before.high) return 'higher';
  return after.high < before.low ? 'lower' : 'unclear';
}
