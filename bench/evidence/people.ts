// Made-up people, for whom it is known what is true.
import { DAY, type Day, HOUR } from '../../src/common/time/day.js';
import { MOODS } from '../../src/database/entities/entry.entity.js';
import { type Fact, type Facts, leadingLoops } from '../../src/insights/facts.js';

/** A Monday in 2024. */
export const FIRST_DAY: Day = 19_723;

/** Under each trigger, from the commonest to the rarest. */
export const BEHAVIORS = ['scroll', 'walk', 'snack'] as const;

/** Seeded, so that each run meets the same people. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x2c1b3c6d);
  }

  /** From 0 to below 1: a counter, stirred by multiplying and shifting. */
  roll(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.roll() * limit);
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.roll())) * Math.cos(2 * Math.PI * this.roll());
  }
}

/** By default: three entries a day, 50%, 30% and 20% of each behavior, and moods with a spread of 1. */
export interface Person {
  days: number;
  triggers: number;
  /** Each occasion is logged up to six times, with the same mood. */
  logsInBursts?: boolean;
  /** Nine moods in ten are `usual`, and the rest `rare`. */
  nearlyAlways?: { usual: number; rare: number };
  /** Half of the mood's variance is a tide, which halves in two weeks. */
  moodDrifts?: boolean;
  /** The share of walks goes up and down over weeks, for reasons that have nothing to do with mood. */
  habitsChange?: boolean;
  /** The share of urges to scroll that are resisted. */
  resists?: number;
  /** What a walk truly adds to the mood after the first trigger. */
  gain?: number;
  /** From this day on, each walk is this much likelier, and each mood this much higher. */
  turn?: { day: number; walks: number; mood: number };
  /** Each has three entries in ten. The others are spread evenly from 07:00 to 22:59. */
  peakHours?: number[];
  /** Entries come at any minute of so many hours, in place of on 16 full hours. */
  wakingHours?: number;
  /** Each entry of the first trigger has this chance to come within half an hour of 15:00. */
  atThree?: number;
  /** A day has from none to six entries, in place of three. */
  variesByDay?: boolean;
  /** Entries on top of the three. */
  moreOnSundays?: number;
}

const TIDE_KEPT = 0.5 ** (1 / 14);

/** Oldest day first. */
export function journalOf(person: Person, dice: Dice): Fact[] {
  const { days, triggers, gain = 0, turn, nearlyAlways } = person;
  const entries: Fact[] = [];
  const drift = (tide: number): number =>
    TIDE_KEPT * tide + Math.sqrt(1 - TIDE_KEPT ** 2) * dice.normal();
  let moodTide = dice.normal();
  let habitTides = Array.from({ length: triggers }, () => dice.normal());

  for (let day = 0; day < days; day++) {
    moodTide = drift(moodTide);
    if (person.habitsChange) habitTides = habitTides.map(drift);
    const ofTheDay = person.moodDrifts ? moodTide : dice.normal();
    const turned = turn && day >= turn.day ? turn : { walks: 0, mood: 0 };
    const occasions =
      (person.variesByDay ? dice.below(7) : 3) + (day % 7 === 6 ? (person.moreOnSundays ?? 0) : 0);

    for (let occasion = 0; occasion < occasions; occasion++) {
      const trigger = dice.below(triggers);
      const walks = person.habitsChange
        ? 0.8 / (1 + Math.exp(-3 * (habitTides[trigger] ?? 0)))
        : 0.3;
      const roll = dice.roll();
      const behaviorId = roll < walks + turned.walks ? 'walk' : roll < 0.8 ? 'scroll' : 'snack';
      const effect = trigger === 0 ? (behaviorId === 'walk' ? gain : 0) - gain / 2 : 0;
      const score = nearlyAlways
        ? nearlyAlways[dice.roll() < 0.9 ? 'usual' : 'rare']
        : Math.round((ofTheDay + dice.normal()) * Math.SQRT1_2 + effect + turned.mood);
      const hour = hourOf(person, trigger, dice);
      const entry: Fact = {
        triggerId: `trigger ${trigger}`,
        behaviorId,
        instant: (FIRST_DAY + day) * DAY + hour * HOUR,
        utcOffset: 0,
        mood: MOODS[Math.max(0, Math.min(4, score + 2))] ?? null,
        urge: null,
        amount: null,
        resisted: behaviorId === 'scroll' && dice.roll() < (person.resists ?? 0),
      };
      const times = person.logsInBursts ? 1 + dice.below(6) : 1;
      for (let time = 0; time < times; time++) entries.push(entry);
    }
  }
  return entries;
}

function hourOf({ peakHours, wakingHours, atThree }: Person, trigger: number, dice: Dice): number {
  if (trigger === 0 && atThree && dice.roll() < atThree) return 14.5 + dice.roll();
  if (wakingHours) return 7 + wakingHours * dice.roll();
  return peakHours?.[Math.floor(dice.roll() / 0.3)] ?? 7 + dice.below(16);
}

/** They want to stop scrolling, so it gets alternatives whatever its mood. */
export function factsOf(entries: Fact[]): Facts {
  const triggerIds = new Set(entries.map(({ triggerId }) => triggerId));
  return {
    entries,
    ...leadingLoops(entries),
    triggers: [...triggerIds].map((id) => ({ id, name: id })),
    behaviors: BEHAVIORS.map((id) => ({ id, name: id, goal: id === 'scroll' ? 'break' : null })),
    placeholderIds: new Set(),
  };
}
