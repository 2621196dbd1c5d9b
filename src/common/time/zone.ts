import { IANAZone } from 'luxon';
import { DAY, dayOf, formatDay, MINUTE, type Moment, wallClockOf } from './day.js';
import { type OffsetRule, offsetRuleOf } from './zone-rules.js';

/** Intl also knows Java's old ids, in which BST is Bangladesh and AST is Alaska. */
const JAVA_ID = /^(SystemV\/.*|(?!UTC|UCT|GMT|[EMH]ST|[CEMW]ET|PRC|RO[CK])[a-z]{3})$/i;

export function isTimeZone(name: string): boolean {
  // Newer versions of Node also accept "+05:00", which is an offset and not a zone.
  return /^[a-z]/i.test(name) && !JAVA_ID.test(name) && IANAZone.isValidZone(name);
}

/**
 * Corrects letter case, since other programs match zone names exactly. Intl returns only a zone's
 * canonical name, so asia/kolkata becomes Asia/Calcutta. A well-cased alias is left as it is.
 */
export function spelledZone(name: string): string {
  if (!isTimeZone(name)) return name;
  const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
  const isMiscased = /(^|\/)([a-z]|[A-Z]{4}|ETC)/.test(name);
  return isMiscased || timeZone.toLowerCase() === name.toLowerCase() ? timeZone : name;
}

/** Converts between instants and a zone's clocks. Make one for each job: it keeps a cache. */
export class Zone {
  private readonly offsetAt: OffsetRule;
  private readonly midnightOffsets = new Map<number, number>();

  constructor(name: string) {
    this.offsetAt = offsetRuleOf(name);
  }

  atInstant(instant: number): Moment {
    const day = Math.floor(instant / DAY);
    const before = this.offsetAtMidnight(day);
    const steady = before === this.offsetAtMidnight(day + 1);
    return { instant, utcOffset: steady ? before : this.offsetAt(instant) };
  }

  /** A time that the clocks showed twice is the first; one that they skipped moves forward. */
  atWallClock(wallClock: number): Moment {
    const guess = (nearby: number): Moment =>
      this.atInstant(wallClock - this.atInstant(nearby).utcOffset * MINUTE);
    const fits = (moment: Moment): boolean => wallClockOf(moment) === wallClock;
    const early = guess(wallClock - DAY);
    if (fits(early)) return early;
    const late = guess(wallClock + DAY);
    return fits(late) ? late : early;
  }

  // A look-up through Intl takes microseconds, which adds up in an import.
  private offsetAtMidnight(day: number): number {
    const offset = this.midnightOffsets.get(day) ?? this.offsetAt(day * DAY);
    this.midnightOffsets.set(day, offset);
    return offset;
  }
}

/** Today's date for a user who is at home. */
export function currentDateOf(user: { timeZone: string; dayStartHour: number }): string {
  return formatDay(dayOf(new Zone(user.timeZone).atInstant(Date.now()), user.dayStartHour));
}
