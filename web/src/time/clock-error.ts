import { MINUTE } from './days';

/** Clocks that differ by no more than this count as the same. */
const TOLERANCE_MS = 5 * MINUTE;

/** The server's clock, as an answer told it. */
export interface ClockReading {
  serverTime: number;
  /** What to add to the device's time to get the server's. It is 0 where the two agree. */
  error: number;
}

/** How a new entry got its time, so that it can be checked once the server is reached. */
export interface ClockStamp {
  deviceTime: number;
  /** What the app took for now: the device's time, or that plus the error. */
  usedTime: number;
  /** The last reading before it. */
  reading?: ClockReading;
}

export function areClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= TOLERANCE_MS;
}

/** The server wrote its time somewhere between the asking and the answer, which may be far apart. */
export function readingOf(serverTime: number, askedAt: number, answeredAt: number): ClockReading {
  const agree = serverTime >= askedAt - TOLERANCE_MS && serverTime <= answeredAt + TOLERANCE_MS;
  return { serverTime, error: agree ? 0 : serverTime - answeredAt };
}

/**
 * When an entry was most likely made, on the server's clock. That was after the reading before it
 * and before `now`, and the device's clock may have been set at any moment between the two.
 */
export function likelyTimeOf(
  { deviceTime, reading: before }: ClockStamp,
  now: ClockReading,
): number {
  const isPossible = (time: number): boolean =>
    time >= (before?.serverTime ?? 0) - TOLERANCE_MS && time <= now.serverTime + TOLERANCE_MS;
  const knownErrors = [now.error, before?.error ?? 0].filter((error) => error !== 0);
  return [...knownErrors, 0].map((error) => deviceTime + error).find(isPossible) ?? now.serverTime;
}
