import { countBy } from '../../common/collections/groups.js';
import { DAY, dayOf, HOUR, MINUTE, type Moment, wallClockOf } from '../../common/time/day.js';
import { sum } from '../statistics.js';
import { FALSE_ALARMS } from './chance.js';
import { MINIMUM_DAYS } from './days.js';

const WINDOW = 2 * HOUR;
/** What a window would hold of a cue that comes at any time in ten hours. */
const SHARE_BY_CHANCE = 0.2;

/** Times are in milliseconds since midnight. */
export interface UsualTime {
  /** The middle one of the entries in the window. */
  time: number;
  /** Three in four of them come after this. */
  earlyTime: number;
  days: number;
  ofDays: number;
}

/**
 * Finds the two hours in which a cue comes on most of its days, and more often than chance would
 * have it. A day's entries share one vote, so that one burst of entries does not decide it.
 */
export function usualTimeOf(entries: Moment[], dayStartHour: number): UsualTime | null {
  const perDay = countBy(entries, (entry) => dayOf(entry, dayStartHour));
  const ofDays = perDay.size;
  if (ofDays < MINIMUM_DAYS) return null;
  const votes = entries.map((entry) => {
    const day = dayOf(entry, dayStartHour);
    return { day, time: onTheDial(wallClockOf(entry)), weight: 1 / (perDay.get(day) ?? 1) };
  });
  const windows = votes.map(({ time: start }) => {
    const inside = votes.filter(({ time }) => onTheDial(time - start) < WINDOW);
    return { start, inside, weight: sum(inside.map(({ weight }) => weight)) };
  });
  const { start, inside, weight } = windows.reduce((a, b) => (b.weight > a.weight ? b : a));

  const days = new Set(inside.map(({ day }) => day)).size;
  // Any day could have opened the window, and the one that did is in it for certain.
  const others = Math.floor(weight + 1e-9) - 1;
  const chance = ofDays * chanceOfHits(others, ofDays - 1, SHARE_BY_CHANCE);
  if (2 * days <= ofDays || chance > FALSE_ALARMS) return null;

  const delays = inside.map(({ time }) => onTheDial(time - start)).sort((a, b) => a - b);
  const timeAt = (share: number): number =>
    onTheDial(start + (delays[Math.floor(share * (delays.length - 1))] ?? 0));
  return { time: timeAt(0.5), earlyTime: timeAt(0.25), days, ofDays };
}

/** A quarter of an hour ahead of the cue, on a round five minutes. */
export function timeToRemind({ earlyTime }: UsualTime): number {
  const step = 5 * MINUTE;
  return onTheDial(Math.floor((earlyTime - 15 * MINUTE) / step) * step);
}

/** Whether a time of day is within an hour of it. */
export function isAround({ time }: UsualTime, sinceMidnight: number): boolean {
  return onTheDial(sinceMidnight - time + WINDOW / 2) <= WINDOW;
}

function onTheDial(time: number): number {
  return ((time % DAY) + DAY) % DAY;
}

/** The chance of at least so many hits: the upper tail of the binomial distribution. */
function chanceOfHits(atLeast: number, tries: number, chanceOfOne: number): number {
  let exactly = (1 - chanceOfOne) ** tries;
  let tail = 0;
  for (let hits = 0; hits <= tries; hits++) {
    if (hits >= atLeast) tail += exactly;
    exactly *= ((tries - hits) / (hits + 1)) * (chanceOfOne / (1 - chanceOfOne));
  }
  return tail;
}
