import { randomFillSync, randomInt } from 'node:crypto';
import { v7 as uuidv7 } from 'uuid';

const ID_BYTES = 16;
// Asking for random bytes costs more than all the rest of an id, however few they are.
const pool = Buffer.alloc(256 * ID_BYTES);
let used = pool.length;
const last = { msecs: 0, seq: 0 };

/** Ids rise within a process, so records made in one millisecond keep their order. */
export function newId(): string {
  const now = Date.now();
  // The counter has 32 bits, so starting in its lower half leaves it room.
  if (now > last.msecs) Object.assign(last, { msecs: now, seq: randomInt(2 ** 31) });
  else last.seq++;
  if (used === pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  used += ID_BYTES;
  return uuidv7({ msecs: last.msecs, seq: last.seq, random: pool.subarray(used - ID_BYTES, used) });
}
