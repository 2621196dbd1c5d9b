// The figures of a goal with an amount, worked out one day at a time from docs/clients/amounts.md.
import { periodOf, shift } from './naive-goals.js';

interface Amounted {
  amount?: number | null;
  resisted?: boolean;
}

/** In thousandths, from the number's text, so that no arithmetic of floats is involved. */
const exact = (amount: number) => BigInt(amount.toFixed(3).replace('.', ''));

export const asNumber = (thousandths: bigint) =>
  Number(`${thousandths / 1000n}.${String(thousandths % 1000n).padStart(3, '0')}`);

export const exactSum = (entries: Amounted[]) =>
  entries.reduce((sum, { amount, resisted }) => sum + (resisted ? 0n : exact(amount ?? 1)), 0n);

export interface Terms {
  times: number;
  days: number;
  amount: number | null;
}

export interface NaiveAmountGoal {
  goal: 'build' | 'break';
  since: string;
  weekStart: number;
  /** Each change of the goal in order, with its day. The first is the goal as it was set. */
  changes: (Terms & { on: string })[];
  entries: (Amounted & { day: string })[];
  skipped: string[];
  today: string;
}

/** Each change is painted over the calendar, from the start of its period on. */
function changeOn(day: string, model: NaiveAmountGoal) {
  let held = model.changes[0]!;
  for (const change of model.changes.slice(1)) {
    const [start] = periodOf(change.on, { ...model, days: change.days });
    if (day >= start! || start! <= model.since) held = change;
  }
  return held;
}

const nominal = (days: number) => (days === 31 ? 30 : days);

export function naiveAmounts(model: NaiveAmountGoal) {
  const { goal, since, skipped, today } = model;
  const entries = model.entries.filter(({ day, resisted }) => day <= today && !resisted);
  const sumOn = (days: string[]) => exactSum(entries.filter(({ day }) => days.includes(day)));
  const periodAround = (day: string) => {
    const terms = changeOn(day, model);
    const whole = periodOf(day, { ...model, days: terms.days });
    return { terms, whole, days: whole.filter((one) => changeOn(one, model) === terms) };
  };
  const running = periodAround(today);
  const length = nominal(running.terms.days);
  const firstEntry = [...entries.map(({ day }) => day), today].sort()[0]!;

  let [streak, longest] = [0, 0];
  for (let day = goal === 'break' ? since : firstEntry; day <= today;) {
    const { terms, whole, days } = periodAround(day);
    const open = days.filter((one) => !skipped.includes(one));
    const isOver = !days.includes(today);
    let [isKept, isMissed] = [false, true];
    if (goal === 'break' && terms.amount !== null) {
      isKept = isOver && sumOn(days) <= exact(terms.amount);
      isMissed = sumOn(open) > exact(terms.amount);
    } else if (goal === 'build') {
      const done = days.filter((one) => entries.some((entry) => entry.day === one)).length;
      const asked = whole.length - (days.length - open.length);
      const isMet =
        terms.amount === null
          ? done >= Math.min(asked, Math.round((terms.times * asked) / whole.length))
          : sumOn(days) * BigInt(whole.length) >= exact(terms.amount) * BigInt(asked);
      isKept = isMet && (terms.amount === null ? done > 0 : sumOn(days) > 0n);
      isMissed = !isMet && isOver && days.length === whole.length;
    }
    const isLikeToday = nominal(terms.days) === length && days.length === whole.length;
    const counted = days.filter((one) => goal === 'build' || one >= since);
    if (isKept) streak += isLikeToday ? length : counted.length;
    if (isMissed) streak = 0;
    longest = Math.max(longest, streak);
    day = shift(days.at(-1)!, 1);
  }

  const D = running.terms.days;
  const [k, scale] = [0.5 ** (Math.sqrt(1 / D) / 13), D > 1 ? 2 : 1];
  const shares = new Map(
    entries.map(({ day }) => {
      const { amount, times, days } = changeOn(day, model);
      return [day, ((amount === null ? 1 / times : asNumber(sumOn([day])) / amount) * days) / D];
    }),
  );
  let strength = 0;
  for (
    let day = firstEntry;
    day < today || (day === today && shares.has(day));
    day = shift(day, 1)
  ) {
    const inWindow = [...shares].filter(([one]) => one <= day && one > shift(day, -D * scale));
    const c = Math.min(1, inWindow.reduce((sum, [, share]) => sum + share, 0) / scale);
    const next = strength * k + c * (1 - k);
    strength = skipped.includes(day) || day === today ? Math.max(strength, next) : next;
  }

  return {
    amount: running.terms.amount,
    days: D,
    times: null,
    amountThisPeriod: asNumber(sumOn(running.days)),
    currentStreak: Math.floor(streak / length),
    longestStreak: Math.floor(longest / length),
    strength: goal === 'build' ? expect.closeTo(strength, 9) : null,
  };
}
