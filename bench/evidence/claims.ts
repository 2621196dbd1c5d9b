// What the product would tell a made-up person, given their entries.
import { type Day, dayOf, formatDay, HOUR } from '../../src/common/time/day.js';
import { Rhythm } from '../../src/insights/calendar.js';
import type { Change } from '../../src/insights/evidence/changes.js';
import { dailyMeans, dailyMoods, type DayValue } from '../../src/insights/evidence/days.js';
import { MoodComparisons } from '../../src/insights/evidence/mood-comparisons.js';
import { usualTimeOf } from '../../src/insights/evidence/usual-time.js';
import type { Fact } from '../../src/insights/facts.js';
import type { PlanProgressDto, SwapDto } from '../../src/insights/insights.dto.js';
import { loopsOf } from '../../src/insights/loops.js';
import { progressOfPlans } from '../../src/insights/plans.js';
import { TIMED_ENTRIES } from '../../src/insights/recent/recent.service.js';
import { Review, spansOf } from '../../src/insights/review/review.js';
import { sum } from '../../src/insights/statistics.js';
import { candidatesOf, swapsOf } from '../../src/insights/swaps.js';
import { factsOf, FIRST_DAY } from './people.js';

export type Claim = (entries: Fact[]) => boolean;

function swapsIn(entries: Fact[]): SwapDto[] {
  const facts = factsOf(entries);
  return swapsOf(candidatesOf(loopsOf(facts), facts.placeholderIds), new MoodComparisons(facts, 0));
}

/** Any higher mean, which is not evidence. */
export const anySwap: Claim = (entries) => swapsIn(entries).length > 0;

export const anyClearSwap: Claim = (entries) =>
  swapsIn(entries).some(
    ({ alternatives, resistingEvidence }) =>
      resistingEvidence === 'clear' || alternatives.some(({ evidence }) => evidence === 'clear'),
  );

export const walkingIsClear: Claim = (entries) =>
  swapsIn(entries)
    .filter(({ trigger, behavior }) => trigger.id === 'trigger 0' && behavior.id === 'scroll')
    .flatMap(({ alternatives }) => alternatives)
    .some(({ behavior, evidence }) => behavior.id === 'walk' && evidence === 'clear');

/** At any of 52 weekly looks, each back over so many days. */
export function inAnyWeek(claim: Claim, daysBack: number = Infinity): Claim {
  return (entries) =>
    Array.from({ length: 52 }, (_, week) => FIRST_DAY + 7 * (week + 1)).some((end) =>
      claim(between(entries, end - daysBack, end)),
    );
}

/** They plan to walk after each of their first `triggers`. */
export function plansOf(entries: Fact[], triggers: number, since: Day): PlanProgressDto[] {
  const plans = Array.from({ length: triggers }, (_, index) => ({
    trigger: { id: `trigger ${index}`, name: 'Bored' },
    behavior: { id: 'walk', name: 'Walk' },
    since: formatDay(since),
  }));
  return progressOfPlans(plans, entries, 0);
}

export const LOW_MOOD = (entries: Fact[]): DayValue[] => dailyMoods(entries, 0);
export const FEW_WALKS = (entries: Fact[]): DayValue[] =>
  dailyMeans(entries, 0, ({ behaviorId }) => Number(behaviorId === 'walk'));

interface PlanStory {
  triggers: number;
  /** The plans are made right after the worst week that these first days have. */
  within: number;
  worstBy: (entries: Fact[]) => DayValue[];
  /** When they look. */
  daysLater: number;
}

export function anyChangeSincePlans({ triggers, within, worstBy, daysLater }: PlanStory): Claim {
  return (entries) => {
    const days = worstBy(between(entries, FIRST_DAY, FIRST_DAY + within));
    const weeks = days.slice(6).map(({ day }, index) => ({
      since: day + 1,
      total: sum(days.slice(index, index + 7).map(({ value }) => value)),
    }));
    const { since } = weeks.reduce((worst, week) => (week.total < worst.total ? week : worst));
    return plansOf(between(entries, FIRST_DAY, since + daysLater), triggers, since).some(
      ({ shareChange, moodChange }) => shareChange !== 'unclear' || moodChange !== 'unclear',
    );
  };
}

/** Of the second so many days, beside the first. */
export function reviewedMood(entries: Fact[], days: number): Change {
  const today = FIRST_DAY + 2 * days - 1;
  const viewpoint = { today, dayStartHour: 0, weekStart: 1, now: { instant: 0, utcOffset: 0 } };
  const review = new Review(spansOf({ first: FIRST_DAY + days }, today), viewpoint);
  return review.overview(entries).moodChange;
}

export function busiestOf(entries: Fact[]): { hour: number | null; weekday: number | null } {
  const rhythm = new Rhythm(0);
  for (const entry of entries) rhythm.add(entry);
  return { hour: rhythm.hours.slot(), weekday: rhythm.weekdays.slot() };
}

export const anyBusiest: Claim = (entries) =>
  Object.values(busiestOf(entries)).some((slot) => slot !== null);

/** Of the first trigger, in hours since midnight. */
export function usualHourOf(entries: Fact[]): number | undefined {
  const own = entries.filter(({ triggerId }) => triggerId === 'trigger 0').slice(-TIMED_ENTRIES);
  const usual = usualTimeOf(own, 0);
  return usual ? usual.time / HOUR : undefined;
}

function between(entries: Fact[], first: Day, end: Day): Fact[] {
  return entries.filter((entry) => dayOf(entry, 0) >= first && dayOf(entry, 0) < end);
}
