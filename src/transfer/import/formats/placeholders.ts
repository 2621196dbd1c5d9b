import { DAY, wallClockOf } from '../../../time/day.js';
import { NOON } from '../../../time/moment.js';
import type { Draft } from '../draft.js';
import { DAYLIO_TRIGGER } from './daylio.js';
import { LOOP_TRIGGER } from './loop.js';

/** What files of version 1 and our CSV do not say: that these two triggers stand for no known cue. */
export function markPlaceholdersByName(draft: Draft): void {
  for (const { fields } of draft.parents.trigger) {
    if (fields.name === DAYLIO_TRIGGER || fields.name === LOOP_TRIGGER) fields.placeholder = true;
  }
  // Loop records no time of day.
  for (const { trigger, moment } of draft.entries) {
    if (trigger.fields.name === LOOP_TRIGGER && wallClockOf(moment) % DAY === NOON)
      moment.timeKnown = false;
  }
}
