import { IANAZone } from 'luxon';
import moment from 'moment-timezone';

/** How many minutes a zone's clocks are ahead of UTC at an instant. */
export type OffsetRule = (instant: number) => number;

/**
 * Uses the newer of moment-timezone's rules and Node's, because an entry's offset is stored and
 * never corrected. Releases are named 2026a, 2026b, and so on, so they compare as text.
 */
export function offsetRuleOf(
  name: string,
  nodesRelease: string = process.versions.tz ?? '',
): OffsetRule {
  const packaged = nodesRelease > moment.tz.dataVersion ? null : moment.tz.zone(name);
  // moment-timezone's offsets have the opposite sign. `0 - x` avoids the -0 that `-x` can give.
  if (packaged) return (instant) => Math.round(0 - packaged.utcOffset(instant));
  // Lower case, because Luxon caches a formatter for each spelling and never frees it.
  const builtIn = IANAZone.create(name.toLowerCase());
  return (instant) => Math.round(builtIn.offset(instant));
}
