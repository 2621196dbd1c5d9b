const Z_95 = 1.959963984540054;

export function ratio(part: number, whole: number): number | null {
  return whole === 0 ? null : part / whole;
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: number[]): number | null {
  return ratio(sum(values), values.length);
}

export interface Interval {
  low: number;
  high: number;
}

/** Unlike "share ± 2 standard errors", it claims no certainty for 3 out of 3. */
export function wilsonInterval(hits: number, trials: number): Interval | null {
  if (trials === 0) return null;
  const z2 = Z_95 ** 2;
  const centre = (hits + z2 / 2) / (trials + z2);
  const margin = (Z_95 * Math.sqrt((hits * (trials - hits)) / trials + z2 / 4)) / (trials + z2);
  return { low: hits === 0 ? 0 : centre - margin, high: hits === trials ? 1 : centre + margin };
}
