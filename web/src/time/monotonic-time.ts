/** For telling which of two events came first. Unlike `Date.now()`, setting the clock does not move it. */
export function monotonicTime(): number {
  return performance.timeOrigin + performance.now();
}
