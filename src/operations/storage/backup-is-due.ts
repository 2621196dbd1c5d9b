import type { BackupSchedule } from '../../database/entities/backup-schedule.entity.js';
import { DAY, HOUR } from '../../common/time/day.js';

/** One for each day in UTC, and not one every 24 hours, which could drift past the hours of use. */
export function backupIsDue(
  { lastBackupAt, claimedUntil }: Pick<BackupSchedule, 'lastBackupAt' | 'claimedUntil'>,
  now: number = Date.now(),
): boolean {
  // A time far ahead was written by a wrong clock, and must not stop backups until then.
  const isClaimed = claimedUntil !== null && isBetween(Date.parse(claimedUntil), now, now + HOUR);
  const startOfDay = now - (now % DAY);
  const isDone =
    lastBackupAt !== null && isBetween(Date.parse(lastBackupAt), startOfDay, now + HOUR);
  return !isClaimed && !isDone;
}

function isBetween(instant: number, from: number, to: number): boolean {
  return instant >= from && instant <= to;
}
