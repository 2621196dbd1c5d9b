import { groupBy } from '../common/collections/groups.js';
import { counted } from '../common/text/counted.js';
import { dayOf, dayOfDate } from '../common/time/day.js';
import { type Change, changeBetween, spanOf } from './evidence/changes.js';
import {
  dailyMeans,
  dailyMoods,
  MOOD_SCALE,
  type Scale,
  SHARE_SCALE,
  type DayValue,
} from './evidence/days.js';
import { actedOn, type Fact, moodScoresOf, type Named } from './facts.js';
import type { PlanProgressDto, PlanSideDto } from './insights.dto.js';
import { mean, ratio, wilsonInterval } from './statistics.js';

/** A shorter time could be all one bad stretch, or the relief after it. */
const DAYS_TO_COMPARE = 14;

/** A low mood lifts by itself over weeks, which must not be put down to a plan. */
const MOOD_SPELL_DAYS = 90;

export interface NamedPlan {
  trigger: Named;
  behavior: Named;
  since: string;
}

/** All plans at once, because each is another chance to see a change that is not there. */
export function progressOfPlans(
  plans: NamedPlan[],
  entries: Fact[],
  dayStartHour: number,
): PlanProgressDto[] {
  const byTrigger = groupBy(actedOn(entries), (entry) => entry.triggerId);
  const tests = 2 * plans.length;

  return plans.map((plan) => {
    const firstDay = dayOfDate(plan.since);
    const acted = byTrigger.get(plan.trigger.id) ?? [];
    const sides = groupBy(acted, (entry) => dayOf(entry, dayStartHour) >= firstDay);
    const [earlier, later] = [sides.get(false) ?? [], sides.get(true) ?? []];

    const changeIn = (
      daysOf: (side: Fact[]) => DayValue[],
      scale: Scale,
      spellDays?: number,
    ): Change => {
      const [before, after] = [daysOf(earlier), daysOf(later)];
      if (Math.min(spanOf(before), spanOf(after)) < DAYS_TO_COMPARE) return 'unclear';
      return changeBetween(before, after, scale, { tests, spellDays });
    };
    const isFollowed = ({ behaviorId }: Fact): number => Number(behaviorId === plan.behavior.id);
    const progress = {
      ...plan,
      before: planFiguresOf(earlier, plan.behavior),
      after: planFiguresOf(later, plan.behavior),
      shareChange: changeIn((side) => dailyMeans(side, dayStartHour, isFollowed), SHARE_SCALE),
      moodChange: changeIn((side) => dailyMoods(side, dayStartHour), MOOD_SCALE, MOOD_SPELL_DAYS),
    };
    return {
      ...progress,
      summary: `${describeShare(progress)} ${describeChange(progress)}`.trim(),
    };
  });
}

export function planFiguresOf(acted: Fact[], planned: Named): PlanSideDto {
  const followed = acted.filter(({ behaviorId }) => behaviorId === planned.id).length;
  return {
    count: acted.length,
    followed,
    share: ratio(followed, acted.length),
    shareInterval: wilsonInterval(followed, acted.length),
    meanMood: mean(moodScoresOf(acted)),
  };
}

type Progress = Omit<PlanProgressDto, 'summary'>;

function describeShare({ trigger, behavior, before, after }: Progress): string {
  if (after.count === 0)
    return `These entries hold nothing that you did after “${trigger.name}” since the plan began.`;
  const share = ({ followed, count }: PlanSideDto): string =>
    `${followed} of ${counted(count, 'time')}`;
  const since = `Since the plan began, “${trigger.name}” was followed by “${behavior.name}” ${share(after)}`;
  return before.count === 0
    ? `${since}. These entries hold nothing earlier to compare with.`
    : `${since}, and before it ${share(before)}.`;
}

function describeChange({ before, after, shareChange, moodChange }: Progress): string {
  if (before.count === 0 || after.count === 0) return '';
  const sentences = [
    {
      higher: 'That is more often.',
      lower: 'That is less often.',
      unclear: 'The entries show no clear difference in how often.',
    }[shareChange],
  ];
  if (moodChange !== 'unclear') sentences.push(`Your mood afterwards has been ${moodChange}.`);
  if (shareChange !== 'unclear' || moodChange !== 'unclear')
    sentences.push('Other things may have changed in that time too.');
  return sentences.join(' ');
}
