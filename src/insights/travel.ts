import { type Day, DAY, dayOf, HOUR, MINUTE, type Moment } from '../common/time/day.js';

/** More than any change to summer time. */
const JOURNEY = 3 * HOUR;
/** As when crossing the date line, where the flight takes the rest of the day. */
const HALF_THE_WORLD = 12 * HOUR;

/** The dates that a traveller's clock jumped over: at most one between two moments in a row. */
export function daysLostToTravel(moments: Moment[], dayStartHour: number): Day[] {
  const inOrder = moments.toSorted((a, b) => a.instant - b.instant);
  return inOrder.flatMap((after, index) => {
    const before = inOrder[index - 1];
    if (!before || !hadNoDayBetween(before, after)) return [];
    const next = dayOf(before, dayStartHour) + 1;
    return next < dayOf(after, dayStartHour) ? next : [];
  });
}

function hadNoDayBetween(before: Moment, after: Moment): boolean {
  const jump = (after.utcOffset - before.utcOffset) * MINUTE;
  const elapsed = after.instant - before.instant;
  return (jump >= JOURNEY && elapsed <= DAY) || (jump >= HALF_THE_WORLD && elapsed < 2 * DAY);
}
