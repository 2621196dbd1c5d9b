// An amount has at most three decimals. Counted in whole thousandths, 0.7 and 0.1 make exactly 0.8.

export const MAX_AMOUNT = 1_000_000_000;

export type Thousandths = number;

export function toThousandths(amount: number): Thousandths {
  return Math.round(amount * 1000);
}

export function fromThousandths(thousandths: Thousandths): number {
  return thousandths / 1000;
}

export function toThreeDecimals(number: number): number {
  return fromThousandths(toThousandths(number));
}

/** What an entry adds to a sum. */
export function thousandthsOf(entry: { amount: number | null; resisted: boolean }): Thousandths {
  return entry.resisted ? 0 : toThousandths(entry.amount ?? 1);
}

export function sumOfAmounts(entries: { amount: number | null; resisted: boolean }[]): number {
  return fromThousandths(entries.reduce((sum, entry) => sum + thousandthsOf(entry), 0));
}
