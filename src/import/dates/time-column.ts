import type { Message } from '../../common/text/messages.js';
import { DATE_MESSAGES } from './dates.messages.js';
import { type Clock, readClock, readDayFraction } from './written-clock.js';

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
  read(cell: string): Clock | Message {
    // A workbook's time may be stored with its date.
    const text = cell.replace(/^\d{4}-\d\d-\d\d (?=\d\d:\d\d:\d\d$)/, '');
    const [clock, fraction] = [readClock(text), readDayFraction(text)];
    if (!clock || !fraction || clock.time === fraction.time) {
      return clock ?? fraction ?? DATE_MESSAGES.unreadableTime({ text });
    }
    if (this.hasFractions !== this.hasDottedClocks) return this.hasFractions ? fraction : clock;
    const [asClock = '', asFraction = ''] = [clock, fraction].map(({ time }) =>
      new Date(time).toISOString().slice(11, 16),
    );
    return DATE_MESSAGES.ambiguousTime({ text, asClock, asFraction });
  }
}
