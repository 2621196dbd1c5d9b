import { groupBy } from '../common/collections/groups.js';
import type { Doubt, MoodComparisons } from './evidence/mood-comparisons.js';
import type { AlternativeDto, Evidence, SwapDto } from './insights.dto.js';
import type { LoopFigures } from './loops.js';

/** Entries with a mood that each side of a comparison needs. */
export const MINIMUM_SAMPLE = 3;
const MAX_ALTERNATIVES = 10;
const MOOD = new Intl.NumberFormat('en', { signDisplay: 'exceptZero', maximumFractionDigits: 2 });

type RatedLoop = LoopFigures & { meanMood: number };

/** A habit, and all that had a higher mean mood after its trigger. That alone shows nothing yet. */
export interface Candidate {
  habit: RatedLoop;
  others: RatedLoop[];
  wasResistingHigher: boolean;
}

/** A swap has no alternatives if all that had a higher mood was resisting. */
export function swapsOf(candidates: Candidate[], comparisons: MoodComparisons): SwapDto[] {
  return candidates.map(({ habit, others, wasResistingHigher }) => {
    const { trigger, behavior } = habit;
    const alternatives = others.map((other): AlternativeDto => {
      const doubt = comparisons.doubtAbout(trigger.id, behavior.id, other.behavior.id);
      return { ...other, evidence: evidenceOf(doubt), doubt };
    });
    const resistingDoubt = comparisons.doubtAboutResisting(trigger.id, behavior.id);
    const swap: Omit<SwapDto, 'summary'> = {
      ...habit,
      reason: behavior.goal === 'break' ? 'goal' : 'mood',
      alternatives,
      resistingEvidence: wasResistingHigher ? evidenceOf(resistingDoubt) : null,
      resistingDoubt: wasResistingHigher ? resistingDoubt : null,
    };
    return { ...swap, summary: summaryOf(swap) };
  });
}

export function candidatesOf(
  loops: LoopFigures[],
  placeholderIds: ReadonlySet<string>,
): Candidate[] {
  const rated = loops.filter(
    (loop): loop is RatedLoop =>
      loop.rated >= MINIMUM_SAMPLE && !placeholderIds.has(loop.trigger.id),
  );
  // A behavior that the viewer wants to break is never offered as an alternative.
  const bestFirst = groupBy(
    rated.filter((loop) => loop.behavior.goal !== 'break').sort((a, b) => b.meanMood - a.meanMood),
    (loop) => loop.trigger.id,
  );
  return rated.flatMap((habit): Candidate[] => {
    if (habit.behavior.goal !== 'break' && habit.meanMood >= 0) return [];
    const others = (bestFirst.get(habit.trigger.id) ?? [])
      .slice(0, MAX_ALTERNATIVES)
      .filter((other) => other.meanMood > habit.meanMood);
    const wasResistingHigher =
      habit.resistedRated >= MINIMUM_SAMPLE && (habit.resistedMood ?? -Infinity) > habit.meanMood;
    return others.length > 0 || wasResistingHigher ? [{ habit, others, wasResistingHigher }] : [];
  });
}

function evidenceOf(doubt: Doubt | null): Evidence {
  return doubt ? 'unclear' : 'clear';
}

/** The plain figures, and then as a finding only what is clear. */
function summaryOf(swap: Omit<SwapDto, 'summary'>): string {
  const { trigger, alternatives, resistingEvidence } = swap;
  const clear = alternatives.find(({ evidence }) => evidence === 'clear');
  const shown = clear ?? alternatives[0];
  const figures = [swap, ...(shown ? [shown] : [])].map(
    ({ behavior, meanMood, rated }) => `${average(meanMood, rated)} with “${behavior.name}”`,
  );
  if (resistingEvidence)
    figures.push(`${average(swap.resistedMood, swap.resistedRated)} when you resisted`);

  const findings = [
    ...(clear ? [`with “${clear.behavior.name}”`] : []),
    ...(resistingEvidence === 'clear' ? ['when you resisted'] : []),
  ];
  const verdict =
    findings.length === 0
      ? 'The entries show no clear difference so far.'
      : `You clearly felt better ${findings.join(', and ')}. ` +
        'This is an association in your entries; the days may have differed in other ways.';
  return `After “${trigger.name}”, your mood averaged ${figures.join(', and ')}. ${verdict}`;
}

function average(mood: number | null, times: number): string {
  return `${MOOD.format(mood ?? 0)} over ${times} times`;
}
