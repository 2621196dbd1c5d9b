import { groupBy } from '../common/collections/groups.js';
import type { SwapDto } from './insights.dto.js';
import type { LoopFigures } from './loops.js';

/** Entries with a mood that each side of a comparison needs. */
export const MINIMUM_SAMPLE = 3;
const MAX_ALTERNATIVES = 10;
const MOOD = new Intl.NumberFormat('en', { signDisplay: 'exceptZero', maximumFractionDigits: 2 });

type RatedLoop = LoopFigures & { meanMood: number };

/** A swap has no alternatives if all that went better was resisting. */
export function swapsOf(loops: LoopFigures[], placeholderIds: ReadonlySet<string>): SwapDto[] {
  const rated = loops.filter(
    (loop): loop is RatedLoop =>
      loop.rated >= MINIMUM_SAMPLE && !placeholderIds.has(loop.trigger.id),
  );
  // A behavior that the viewer wants to break is never offered as an alternative.
  const candidates = groupBy(
    rated.filter((loop) => loop.behavior.goal !== 'break').sort((a, b) => b.meanMood - a.meanMood),
    (loop) => loop.trigger.id,
  );
  return rated.flatMap((habit): SwapDto[] => {
    const toBreak = habit.behavior.goal === 'break';
    if (!toBreak && habit.meanMood >= 0) return [];
    const alternatives = (candidates.get(habit.trigger.id) ?? [])
      .slice(0, MAX_ALTERNATIVES)
      .filter((other) => other.meanMood > habit.meanMood);
    const better = [...alternatives.slice(0, 1).map(outcome), ...outcomeOfResisting(habit)];
    if (better.length === 0) return [];
    const summary =
      `After “${habit.trigger.name}”, your mood averaged ${outcome(habit)}, and ${better.join(', and ')}. ` +
      'This is an association in your entries; the days may have differed in other ways.';
    return [{ ...habit, reason: toBreak ? 'goal' : 'mood', alternatives, summary }];
  });
}

function outcome({ behavior, meanMood, rated }: RatedLoop): string {
  return `${MOOD.format(meanMood)} over ${rated} times with “${behavior.name}”`;
}

/** Nothing, unless resisting went better. */
function outcomeOfResisting({ meanMood, resistedMood, resistedRated }: RatedLoop): string[] {
  if (resistedRated < MINIMUM_SAMPLE || resistedMood === null || resistedMood <= meanMood)
    return [];
  return [`${MOOD.format(resistedMood)} over ${resistedRated} times when you resisted`];
}
