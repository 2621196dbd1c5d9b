/** The promise: where there is no pattern, at most this share of answers claims one. */
export const FALSE_ALARMS = 0.05;

/**
 * Whether a difference of `errors` standard errors is more than chance. The allowance for false
 * alarms is divided among all the `claims` that the answer could have made.
 */
export function isBeyondChance(errors: number, freedom: number, claims: number): boolean {
  return chanceOfAtLeast(errors, freedom) <= FALSE_ALARMS / claims;
}

/**
 * The upper tail of Student's t, or with `Infinity` degrees of freedom that of the normal
 * distribution. Both steps err a little on the high side, which is the safe one.
 */
export function chanceOfAtLeast(t: number, freedom: number): number {
  if (!(t > 0)) return 1;
  // Wallace's bound turns t into a normal deviate, and Sampford's bounds the tail of that.
  const z = freedom === Infinity ? t : Math.sqrt((freedom - 0.5) * Math.log1p(t ** 2 / freedom));
  const density = Math.exp(-(z ** 2) / 2) / Math.sqrt(2 * Math.PI);
  return (4 * density) / (3 * z + Math.sqrt(z ** 2 + 8));
}
