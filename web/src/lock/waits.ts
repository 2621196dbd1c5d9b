const FREE_TRIES = 2;
const SECONDS_AFTER_EACH_FURTHER_TRY = [5, 15, 30, 60, 120, 300, 300];

/** How long it is until the next PIN is taken. */
export function secondsToWait(wrongTries: number, lastTryAt: number, now: number): number {
  const wait = SECONDS_AFTER_EACH_FURTHER_TRY[wrongTries - FREE_TRIES - 1] ?? 0;
  // A clock that has been put back by a day must not make it a day's wait.
  const waited = Math.abs(now - lastTryAt) / 1000;
  return Math.max(0, Math.ceil(wait - waited));
}
