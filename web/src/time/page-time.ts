/** For telling which of two events came first. Unlike `Date.now()`, setting the clock does not move it. */
export function pageTime(): number {
  return performance.timeOrigin + performance.now();
}
