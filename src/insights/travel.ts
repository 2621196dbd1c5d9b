import { type Day, dayOf, type Moment } from '../time/day.js';

/** More than any change to summer time. */
const SMALLEST_JOURNEY_MINUTES = 180;

/**
 * The dates that a traveller's clock jumped over: between two moments in a row that are on the same
 * or the next day by one of their two clocks, and further apart only because the clock went forward.
 */
export function daysLostToTravel(moments: Moment[], dayStartHour: number): Day[] {
  const inOrder = moments.toSorted((a, b) => a.instant - b.instant);
  return inOrder.flatMap((after, index) => {
    const before = inOrder[index - 1];
    if (!before || after.utcOffset - before.utcOffset < SMALLEST_JOURNEY_MINUTES) return [];
    const daysApartBy = ({ utcOffset }: Moment): number =>
      dayOf({ instant: after.instant, utcOffset }, dayStartHour) -
      dayOf({ instant: before.instant, utcOffset }, dayStartHour);
    if (Math.min(daysApartBy(before), daysApartBy(after)) > 1) return [];
    const [left, arrived] = [dayOf(before, dayStartHour), dayOf(after, dayStartHour)];
    return Array.from({ length: Math.max(0, arrived - left - 1) }, (_, step) => left + step + 1);
  });
}
