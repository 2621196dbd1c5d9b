// Triggers for entries with no known cue, and the behavior for a mood with no activity.
import { DAY, wallClockOf } from '../common/time/day.js';
import { NOON } from '../common/time/moment.js';
import type { Draft, ParentDraft, Where } from './draft.js';
import { IMPORT_MESSAGES } from './import.messages.js';

export const DAYLIO_TRIGGER = 'Daylio';
export const LOOP_TRIGGER = 'Loop';
export const UNKNOWN_TRIGGER = 'Unknown';
export const MOOD_CHECK_IN = 'Mood check-in';

/** Made once, since it may hold for every row. */
const WITHOUT_TRIGGER = IMPORT_MESSAGES.entryWithoutTrigger({ name: UNKNOWN_TRIGGER });

/** What files of version 1 and our CSV do not say: that these triggers stand for no known cue. */
export function markPlaceholdersByName(draft: Draft, moreNames: string[] = []): void {
  const names = [DAYLIO_TRIGGER, LOOP_TRIGGER, ...moreNames];
  for (const { fields } of draft.parents.trigger) {
    if (names.includes(fields.name)) fields.placeholder = true;
  }
  // Loop records no time of day.
  for (const { trigger, moment } of draft.entries) {
    if (trigger.fields.name === LOOP_TRIGGER && wallClockOf(moment) % DAY === NOON)
      moment.timeKnown = false;
  }
}

export function unknownTrigger(draft: Draft, where: Where): ParentDraft | undefined {
  if (draft.options.trigger === undefined) draft.findings.warn(WITHOUT_TRIGGER);
  return draft.placeholder(UNKNOWN_TRIGGER, where);
}
