import type { Fact } from '../../src/insights/facts.js';
import {
  anyBusiest,
  anyChangeSincePlans,
  anyClearSwap,
  anySwap,
  busiestOf,
  type Claim,
  FEW_WALKS,
  inAnyWeek,
  LOW_MOOD,
  plansOf,
  reviewedMood,
  usualHourOf,
  walkingIsClear,
} from './claims.js';
import { Dice, FIRST_DAY, journalOf, type Person } from './people.js';

export const PEOPLE = 1000;

export type Case = [name: string, person: Person, claim: Claim];

/** The share of such people who are told it. */
export function shareTold([name, person, claim]: Case): number {
  // Each case has people of its own.
  const seed = Buffer.from(name).reduce((hash, byte) => (hash * 31 + byte) % 1_000_003, 0) * PEOPLE;
  let told = 0;
  for (let index = 0; index < PEOPLE; index++) {
    if (claim(journalOf(person, new Dice(seed + index)))) told++;
  }
  return told / PEOPLE;
}

const SPANS = [14, 30, 120, 365];
const STEADY: Partial<Person> = {};
const BURSTS: Partial<Person> = { logsInBursts: true, resists: 0.3 };
const SAME: Partial<Person> = { nearlyAlways: { usual: -1, rare: 2 }, resists: 0.3 };
const KINDS = Object.entries({ steady: STEADY, 'in bursts': BURSTS, 'nearly always bad': SAME });

const swaps = KINDS.flatMap(([kind, traits]) =>
  [4, 15].flatMap((triggers) =>
    SPANS.map((days): Case => [
      `a swap: ${kind}, ${triggers} triggers, ${days} days`,
      { days, triggers, ...traits },
      anyClearSwap,
    ]),
  ),
);

const swapsInDrift = SPANS.slice(1).map((days): Case => [
  `a swap: mood drifts while habits change, ${days} days`,
  { days, triggers: 4, moodDrifts: true, habitsChange: true },
  anyClearSwap,
]);

function plansAfter(badWeek: string, worstBy: typeof LOW_MOOD, traits: Partial<Person>): Case[] {
  return [1, 4].flatMap((triggers) =>
    [
      { within: 30, daysLater: 14 },
      { within: 90, daysLater: 30 },
      { within: 120, daysLater: 120 },
    ].map(({ within, daysLater }): Case => [
      `a change since ${triggers} plans: ${badWeek} of ${within} days, ${daysLater} days on`,
      { days: within + daysLater, triggers, ...traits },
      anyChangeSincePlans({ triggers, within, worstBy, daysLater }),
    ]),
  );
}

const reviews = KINDS.flatMap(([kind, traits]) =>
  [7, 30].map((days): Case => [
    `a change of mood in a review: ${kind}, ${days} days`,
    { days: 2 * days, triggers: 4, ...traits },
    (entries) => reviewedMood(entries, days) !== 'unclear',
  ]),
);

const rhythms = KINDS.slice(0, 2).flatMap(([kind, traits]) =>
  SPANS.map((days): Case => [
    `a busiest hour or day: ${kind}, ${days} days`,
    { days, triggers: 4, variesByDay: true, ...traits },
    anyBusiest,
  ]),
);

const usualTimes = KINDS.slice(0, 2).flatMap(([kind, traits]) =>
  [16, 10].flatMap((wakingHours) =>
    [14, 30, 90].map((days): Case => [
      `a usual time: ${kind}, any time in ${wakingHours} hours, ${days} days`,
      { days, triggers: 4, wakingHours, ...traits },
      (entries) => usualHourOf(entries) !== undefined,
    ]),
  ),
);

/** The claim is false for these people. */
export const MISLED: Case[] = [
  ...swaps,
  ...swapsInDrift,
  ...plansAfter('the lowest week', LOW_MOOD, STEADY),
  ...plansAfter('in bursts, the week with fewest walks', FEW_WALKS, BURSTS),
  ...plansAfter('mood drifts, the lowest week', LOW_MOOD, { moodDrifts: true }),
  ...reviews,
  ...rhythms,
  ...usualTimes,
  [
    'a busiest hour: two are equally busy, 120 days',
    { days: 120, triggers: 4, peakHours: [15, 21], variesByDay: true },
    anyBusiest,
  ],
];

/** The scale ends at -2 and 2, which takes a little off: what is left is 1.2, with a spread of 1. */
export const WALKER: Person = { days: 120, triggers: 4, gain: 1.26 };
const TURNED: Person = { days: 120, triggers: 4, turn: { day: 60, walks: 0.5, mood: 1.26 } };

/** The claim is true, with the least share that must be told it. */
export const FOUND: [Case, atLeast: number][] = [
  [['a gain of 1.2, with 27 entries against 45', WALKER, walkingIsClear], 0.9],
  [
    [
      'a plan that is followed 8 times in 10, up from 3, with 60 days on each side',
      TURNED,
      (entries: Fact[]): boolean =>
        plansOf(entries, 1, FIRST_DAY + 60)[0]?.shareChange === 'higher',
    ],
    0.9,
  ],
  [
    [
      'a mood that is 1.2 higher since a plan, with 60 days on each side',
      TURNED,
      (entries: Fact[]): boolean => plansOf(entries, 1, FIRST_DAY + 60)[0]?.moodChange === 'higher',
    ],
    0.7,
  ],
  [
    [
      'a mood that is 1.2 higher than in the 30 days before',
      { days: 60, triggers: 4, turn: { day: 30, walks: 0, mood: 1.26 } },
      (entries: Fact[]): boolean => reviewedMood(entries, 30) === 'higher',
    ],
    0.9,
  ],
  [
    [
      'an hour with a third of the entries, in 30 days',
      { days: 30, triggers: 4, peakHours: [15] },
      (entries: Fact[]): boolean => busiestOf(entries).hour === 15,
    ],
    0.9,
  ],
  [
    [
      'twice as many entries on Sundays, in 120 days',
      { days: 120, triggers: 4, moreOnSundays: 3, variesByDay: true },
      (entries: Fact[]): boolean => busiestOf(entries).weekday === 7,
    ],
    0.7,
  ],
  [
    [
      'a cue that comes around 15:00 four times in five, in 30 days',
      { days: 30, triggers: 4, atThree: 0.8, wakingHours: 16 },
      (entries: Fact[]): boolean => Math.abs((usualHourOf(entries) ?? 0) - 15) <= 0.5,
    ],
    0.9,
  ],
];

/** Shows that these people can be misled, so that the cases above are able to fail. */
export const CONTROL: Case = ['any higher mean, 120 days', { days: 120, triggers: 4 }, anySwap];

/** The promise does not cover these, so they are measured and not tested. */
export const BEYOND_THE_PROMISE: Case[] = [
  [
    'a change since 4 plans: habits truly change, but would have without them',
    { days: 120, triggers: 4, habitsChange: true },
    anyChangeSincePlans({ triggers: 4, within: 90, worstBy: FEW_WALKS, daysLater: 30 }),
  ],
  ['a swap: all time, every week for a year', { days: 364, triggers: 4 }, inAnyWeek(anyClearSwap)],
  [
    'a swap: the last 30 days, every week for a year',
    { days: 364, triggers: 4 },
    inAnyWeek(anyClearSwap, 30),
  ],
  [
    'a swap: all time, every week for a year, while mood drifts and habits change',
    { days: 364, triggers: 4, moodDrifts: true, habitsChange: true },
    inAnyWeek(anyClearSwap),
  ],
];
