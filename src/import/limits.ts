import { PayloadTooLargeException } from '@nestjs/common';
import { MAX_SKIPS } from '../store/goals.repository.js';
import { MIB } from '../http/memory/byte-budget.js';
import { counted } from '../common/text/counted.js';

export const MAX_FILE_BYTES = 100 * MIB;
export const MAX_ENTRIES = 200_000;
/** Rows that make no entry, such as blank ones, still take time. A full Excel sheet fits. */
export const MAX_ROWS = 1_100_000;

export const MAX_CELLS = 50 * MAX_ENTRIES;

/** In one journal. An export reads a record's former names all at once. */
const MAX_FORMER_NAMES = 100_000;

export function assertRoomFor(skips: number, formerNames: number): void {
  if (skips <= MAX_SKIPS && formerNames <= MAX_FORMER_NAMES) return;
  throw new PayloadTooLargeException(
    `A journal may hold at most ${counted(MAX_SKIPS, 'day')} off and ${counted(MAX_FORMER_NAMES, 'former name')}`,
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
