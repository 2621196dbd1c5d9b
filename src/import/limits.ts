import { PayloadTooLargeException } from '@nestjs/common';
import type { Message } from '../common/text/messages.js';
import { MAX_SKIPS } from '../store/goals.repository.js';
import { MIB } from '../http/memory/byte-budget.js';
import { LIMIT_MESSAGES } from './limits.messages.js';

export const MAX_FILE_BYTES = 100 * MIB;
export const MAX_ENTRIES = 200_000;
/** Rows that make no entry, such as blank ones, still take time. A full Excel sheet fits. */
export const MAX_ROWS = 1_100_000;

export const MAX_CELLS = 50 * MAX_ENTRIES;

/** In one journal. An export reads each of these lists of a record all at once. */
const LIST_LIMITS = {
  skips: [MAX_SKIPS, LIMIT_MESSAGES.noRoomForDaysOff],
  formerNames: [100_000, LIMIT_MESSAGES.noRoomForFormerNames],
  earlierGoals: [100_000, LIMIT_MESSAGES.noRoomForEarlierGoals],
} as const;

export type LimitedList = keyof typeof LIST_LIMITS;

export function assertRoomFor(list: LimitedList, length: number): void {
  const [max, messageOf] = LIST_LIMITS[list];
  if (length > max) throw tooMany(messageOf, max);
}

export function fileTooLarge(): PayloadTooLargeException {
  return new PayloadTooLargeException(
    LIMIT_MESSAGES.fileTooLarge({ mebibytes: MAX_FILE_BYTES / MIB }),
  );
}

export function tooManyEntries(): PayloadTooLargeException {
  return tooMany(LIMIT_MESSAGES.fileHasTooManyEntries, MAX_ENTRIES);
}

export function tooMany(
  messageOf: (params: { max: number }) => Message,
  max: number,
): PayloadTooLargeException {
  return new PayloadTooLargeException(messageOf({ max }));
}
