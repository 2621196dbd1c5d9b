// Goal figures worked out one day at a time, straight from docs/clients/insights.md.
import { DateTime } from 'luxon';
import { dayOf } from './arbitraries.js';
import { times as repeat } from './client.js';

export const shift = (day: string, days: number) =>
  new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
const between = (first: string, last: string) =>
  (Date.parse(last) - Date.parse(first)) / 86_400_000;

export interface NaiveGoal {
  times: number;
  days: number;
  since: string;
  weekStart: number;
  done: string[];
  skipped: string[];
  today: string;
}

/** Every day of the period that holds this one. */
export function periodOf(
  day: string,
  { days, since, weekStart }: Pick<NaiveGoal, 'days' | 'since' | 'weekStart'>,
) {
  const isFirst = (candidate: string) => {
    if (days === 7) return DateTime.fromISO(candidate).weekday === weekStart;
    return days === 30 || days === 31
      ? candidate.endsWith('-01')
      : between(since, candidate) % days === 0;
  };
  const period = [day];
  while (!isFirst(period[0]!)) period.unshift(shift(period[0]!, -1));
  while (!isFirst(shift(period.at(-1)!, 1))) period.push(shift(period.at(-1)!, 1));
  return period;
}

export function naiveBuilding(goal: NaiveGoal) {
  const { times, days, skipped, today } = goal;
  const done = goal.done.filter((day) => day <= today);
  const start = [...done, today].sort()[0]!;
  const countDone = (some: string[]) => some.filter((day) => done.includes(day)).length;

  let [currentStreak, longestStreak] = [0, 0];
  for (let day = start; day <= today;) {
    const period = periodOf(day, goal);
    const open = period.filter((one) => !skipped.includes(one)).length;
    const need = Math.min(open, Math.round((times * open) / period.length));
    if (countDone(period) >= Math.max(need, 1)) currentStreak++;
    else if (need > 0 && !period.includes(today)) currentStreak = 0;
    longestStreak = Math.max(longestStreak, currentStreak);
    day = shift(period.at(-1)!, 1);
  }

  const k = 0.5 ** (Math.sqrt(times / days) / 13);
  const [n, d] = times < days ? [2 * times, 2 * days] : [times, days];
  let strength = 0;
  for (let day = start; day < today || (day === today && done.includes(day)); day = shift(day, 1)) {
    const c = Math.min(1, countDone(repeat(d, (back) => shift(day, -back))) / n);
    const next = strength * k + c * (1 - k);
    strength = skipped.includes(day) ? Math.max(strength, next) : next;
  }
  return {
    currentStreak,
    longestStreak,
    strength: expect.closeTo(strength, 9),
    doneThisPeriod: countDone(periodOf(today, goal)),
  };
}

/** The days between two times done in a row that only a journey to the east has put there. */
export function naiveLostDays(acted: { occurredAt: string }[], dayStartHour: number) {
  const moments = acted
    .map(({ occurredAt }) => DateTime.fromISO(occurredAt, { setZone: true }))
    .sort((a, b) => +a - +b);
  const done = moments.map((moment) => dayOf({ occurredAt: moment.toISO()! }, dayStartHour));
  return moments.slice(1).flatMap((to, index) => {
    const [hours, jump] = [
      to.diff(moments[index]!).as('hours'),
      (to.offset - moments[index]!.offset) / 60,
    ];
    const isJourney = hours <= 24 ? jump >= 3 : hours < 48 && jump >= 12;
    const next = shift(done[index]!, 1);
    return isJourney && next < done[index + 1]! && !done.includes(next) ? next : [];
  });
}
