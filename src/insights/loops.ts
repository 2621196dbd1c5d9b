import { groupBy } from '../journal/groups.js';
import { DAY } from '../time/day.js';
import { formatMoment } from '../time/moment.js';
import { actedOn, type Fact, type Facts, moodScore, type NamedBehavior } from './facts.js';
import type { LoopDto } from './insights.dto.js';
import { mean, ratio, sum, wilsonInterval } from './statistics.js';

const MOOD_HALF_LIFE = 30 * DAY;

export type LoopFigures = LoopDto & { behavior: NamedBehavior };

/** Most frequent first. Ties go by resisted urges, then by name. */
export function loopsOf({ entries, triggers, behaviors }: Facts): LoopFigures[] {
  const acted = actedOn(entries);
  const actedByBehavior = groupBy(acted, (entry) => entry.behaviorId);
  const byTrigger = groupBy(entries, (entry) => entry.triggerId);
  const ranked = new Map(behaviors.map((behavior, rank) => [behavior.id, { behavior, rank }]));

  const loops = triggers.flatMap((trigger) => {
    const ofTrigger = byTrigger.get(trigger.id) ?? [];
    const trials = actedOn(ofTrigger).length;
    const byBehavior = groupBy(ofTrigger, (entry) => entry.behaviorId);
    return [...byBehavior.keys()]
      .flatMap((id) => ranked.get(id) ?? [])
      .sort((a, b) => a.rank - b.rank)
      .map(({ behavior }): LoopFigures => {
        const figures = ownFigures(byBehavior.get(behavior.id) ?? []);
        const elsewhere = (actedByBehavior.get(behavior.id)?.length ?? 0) - figures.count;
        return {
          trigger,
          behavior,
          ...figures,
          share: ratio(figures.count, trials),
          shareInterval: wilsonInterval(figures.count, trials),
          baseline: ratio(elsewhere, acted.length - trials),
        };
      });
  });
  return loops.sort((a, b) => b.count - a.count || b.resisted - a.resisted);
}

type OwnFigures = Omit<LoopDto, 'trigger' | 'behavior' | 'share' | 'shareInterval' | 'baseline'>;

function ownFigures(entries: Fact[]): OwnFigures {
  const acted = actedOn(entries);
  const rated = acted.flatMap(({ mood, instant }) =>
    mood ? { score: moodScore(mood), instant } : [],
  );
  // Ages count from the newest mood. From today the result is the same, until the weights underflow.
  const newest = rated.reduce((latest, { instant }) => Math.max(latest, instant), 0);
  const weightOf = ({ instant }: { instant: number }): number =>
    0.5 ** ((newest - instant) / MOOD_HALF_LIFE);
  return {
    count: acted.length,
    resisted: entries.length - acted.length,
    rated: rated.length,
    meanUrge: mean(entries.flatMap(({ urge }) => urge ?? [])),
    meanMood: mean(rated.map(({ score }) => score)),
    recentMood: ratio(sum(rated.map((one) => one.score * weightOf(one))), sum(rated.map(weightOf))),
    firstAt: formatMoment(entries.reduce((a, b) => (b.instant < a.instant ? b : a))),
    lastAt: formatMoment(entries.reduce((a, b) => (b.instant >= a.instant ? b : a))),
  };
}
