import { PayloadTooLargeException } from '@nestjs/common';
import { MAX_SKIPS } from '../store/goals.repository.js';
import { MIB } from '../http/memory/byte-budget.js';

export const MAX_FILE_BYTES = 100 * MIB;
export const MAX_ENTRIES = 200_000;
/** Rows that make no entry, such as blank ones, still take time. A full Excel sheet fits. */
export const MAX_ROWS = 1_100_000;

export const MAX_CELLS = 50 * MAX_ENTRIES;

/** In one journal. An export reads each of these lists of a record all at once. */
const LIST_LIMITS = {
  skips: [MAX_SKIPS, 'days off'],
  formerNames: [100_000, 'former names'],
  earlierGoals: [100_000, 'earlier goals'],
} as const;

export type LimitedList = keyof typeof LIST_LIMITS;

export function assertRoomFor(list: LimitedList, length: number): void {
  const [limit, things] = LIST_LIMITS[list];
  if (length <= limit) return;
  throw new PayloadTooLargeException(
    `A journal may hold at most ${limit.toLocaleString('en-US')} ${things}`,
  );
}

export function fileTooLarge(): PayloadTooLargeException {
  return new PayloadTooLargeException(
    `A file may be at most ${MAX_FILE_BYTES / MIB} MiB, unpacked too`,
  );
}

export function tooMany(things: string, limit: number = MAX_ENTRIES): PayloadTooLargeException {
  return new PayloadTooLargeException(
    `A file may hold at most ${limit.toLocaleString('en-US')} ${things}. Split it and import each part.`,
  );
}
