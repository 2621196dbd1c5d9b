import { quoted } from '../findings.js';
import { type Clock, readClock, readDayFraction } from './written-clock.js';

export function notATime(text: string): string {
  return `is not a time that can be read: ${quoted(text)}. Write it like 21:05 or 9:05 PM`;
}

/** Times of day in a column of their own, where 0.25 is 00:25 or 06:00 as the other rows show. */
export class TimeColumn {
  private hasFractions = false;
  private hasDottedClocks = false;

  /** To be called for every cell before the first is read. */
  note(text: string): void {
    if (!/^\d+[.,]\d/.test(text)) return;
    const [clock, fraction] = [readClock(text), readDayFraction(text)];
    if (fraction && !clock) this.hasFractions = true;
    if (clock && !fraction) this.hasDottedClocks = true;
  }

  /** If a date is a spreadsheet's day number, the times are likely fractions of a day. */
  noteUnformattedDate(): void {
    this.hasFractions = true;
  }

  /** The time, or a message that says why it cannot be read. */
  read(cell: string): Clock | string {
    // A workbook's time may be stored with its date.
    const text = cell.replace(/^\d{4}-\d\d-\d\d (?=\d\d:\d\d:\d\d$)/, '');
    const [clock, fraction] = [readClock(text), readDayFraction(text)];
    if (!clock || !fraction || clock.time === fraction.time) {
      return clock ?? fraction ?? notATime(text);
    }
    if (this.hasFractions !== this.hasDottedClocks) return this.hasFractions ? fraction : clock;
    const [asClock, asFraction] = [clock, fraction].map(({ time }) =>
      new Date(time).toISOString().slice(11, 16),
    );
    return `could be ${asClock} or, as a fraction of a day, ${asFraction} (${quoted(text)}), and no row settles it. Write it with a colon`;
  }
}
