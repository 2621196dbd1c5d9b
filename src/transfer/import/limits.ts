import { PayloadTooLargeException } from '@nestjs/common';
import { MIB } from '../../http/memory/byte-budget.js';

export const MAX_FILE_BYTES = 100 * MIB;
export const MAX_ENTRIES = 200_000;
/** Rows that make no entry, such as blank ones, still take time. A full Excel sheet fits. */
export const MAX_ROWS = 1_100_000;

export const MAX_CELLS = 50 * MAX_ENTRIES;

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
