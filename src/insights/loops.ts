import { increment } from '../common/collections/groups.js';
import { DAY } from '../common/time/day.js';
import { formatMoment } from '../common/time/moment.js';
import {
  actedOn,
  type Fact,
  type Facts,
  moodScore,
  moodScoresOf,
  type Named,
  type NamedBehavior,
} from './facts.js';
import type { LoopDto } from './insights.dto.js';
import { mean, ratio, sum, wilsonInterval } from './statistics.js';

const MOOD_HALF_LIFE = 30 * DAY;

export type LoopFigures = LoopDto & { behavior: NamedBehavior };

/** Most frequent first. Ties go by resisted urges, then by name. */
export function loopsOf({
  entries,
  loops,
  triggers,
  behaviors,
  placeholderIds,
}: Facts): LoopFigures[] {
  const actedByTrigger = new Map<string, number>();
  const cuedByBehavior = new Map<string, number>();
  for (const { triggerId, behaviorId, resisted } of entries) {
    if (resisted) continue;
    increment(actedByTrigger, triggerId);
    if (!placeholderIds.has(triggerId)) increment(cuedByBehavior, behaviorId);
  }
  const cued = sum([...cuedByBehavior.values()]);
  const [rankedTriggers, rankedBehaviors] = [ranked(triggers), ranked(behaviors)];

  const byNames = loops
    .flatMap((loop) => {
      const trigger = rankedTriggers.get(loop[0]?.triggerId ?? '');
      const behavior = rankedBehaviors.get(loop[0]?.behaviorId ?? '');
      return trigger && behavior ? { trigger, behavior, loop } : [];
    })
    .sort((a, b) => a.trigger.rank - b.trigger.rank || a.behavior.rank - b.behavior.rank);
  const rows = byNames.map(
    ({ trigger: { parent: trigger }, behavior: { parent: behavior }, loop }): LoopFigures => {
      const figures = ownFigures(loop);
      const trials = actedByTrigger.get(trigger.id) ?? 0;
      const own = placeholderIds.has(trigger.id)
        ? { count: 0, trials: 0 }
        : { count: figures.count, trials };
      const elsewhere = (cuedByBehavior.get(behavior.id) ?? 0) - own.count;
      return {
        trigger,
        behavior,
        ...figures,
        share: ratio(figures.count, trials),
        shareInterval: wilsonInterval(figures.count, trials),
        baseline: ratio(elsewhere, cued - own.trials),
      };
    },
  );
  return rows.sort((a, b) => b.count - a.count || b.resisted - a.resisted);
}

function ranked<T extends Named>(parents: T[]): Map<string, { parent: T; rank: number }> {
  return new Map(parents.map((parent, rank) => [parent.id, { parent, rank }]));
}

type OwnFigures = Omit<LoopDto, 'trigger' | 'behavior' | 'share' | 'shareInterval' | 'baseline'>;

function ownFigures(entries: Fact[]): OwnFigures {
  const acted = actedOn(entries);
  const rated = acted
    .map(({ mood, instant }) => mood && { score: moodScore(mood), instant })
    .filter((one) => one !== null);
  // Ages count from the newest mood. Counted from today, the weights of old loops would underflow.
  const newest = rated.reduce((latest, { instant }) => Math.max(latest, instant), 0);
  const weightOf = ({ instant }: { instant: number }): number =>
    0.5 ** ((newest - instant) / MOOD_HALF_LIFE);
  const afterResisting = moodScoresOf(entries.filter(({ resisted }) => resisted));
  return {
    count: acted.length,
    resisted: entries.length - acted.length,
    rated: rated.length,
    resistedRated: afterResisting.length,
    resistedMood: mean(afterResisting),
    moods: countEach(rated.map(({ score }) => score)),
    resistedMoods: countEach(afterResisting),
    meanUrge: mean(entries.map(({ urge }) => urge).filter((urge) => urge !== null)),
    meanMood: mean(rated.map(({ score }) => score)),
    recentMood: ratio(sum(rated.map((one) => one.score * weightOf(one))), sum(rated.map(weightOf))),
    firstAt: formatMoment(entries.reduce((a, b) => (b.instant < a.instant ? b : a))),
    lastAt: formatMoment(entries.reduce((a, b) => (b.instant >= a.instant ? b : a))),
  };
}

/** How often each score from -2 to 2 occurs. */
function countEach(scores: number[]): number[] {
  return [-2, -1, 0, 1, 2].map((score) => scores.filter((one) => one === score).length);
}
