import fc from 'fast-check';
import { formatDay } from '../common/time/day.js';
import type { Fact } from './facts.js';
import { goalProgressOf, type Viewpoint } from './goals.js';

const HOUR = 3_600_000;

/** Days are plain numbers here: day 1 is "the 1st" in the examples of docs/clients/insights.md. */
function done(day: number, hour = 12): Fact {
  const blank = { utcOffset: 0, mood: null, urge: null, resisted: false, amount: null };
  return { triggerId: 'bored', behaviorId: 'walk', instant: (day * 24 + hour) * HOUR, ...blank };
}

const resisted = (day: number) => ({ ...done(day), resisted: true });
const doneOn = (...days: number[]) => days.map((day) => done(day));
const daysUpTo = (length: number) => Array.from({ length }, (_, index) => done(index + 1));

const DAILY = { times: 1, days: 1, amount: null, unit: null, since: '1970-01-01' };
const NOW = { instant: 9000 * 24 * HOUR, utcOffset: 0 };
const VIEWPOINT = { dayStartHour: 0, weekStart: 1, now: NOW };

function progress(
  goal: 'build' | 'break',
  entries: Fact[],
  today: number,
  more: Partial<Viewpoint> = {},
) {
  const behavior = { id: 'walk', name: 'Walk', goal, ...DAILY };
  return goalProgressOf(
    { behavior, entries, skips: [], earlierGoals: [] },
    { ...VIEWPOINT, today, ...more },
  );
}

test('a goal has a row that counts its entries', () => {
  const entries = [done(1), done(1), resisted(2)];
  expect([progress('break', [], 5), progress('build', entries, 5)]).toMatchObject([
    { behavior: { name: 'Walk' }, goal: 'break', count: 0, resisted: 0 },
    { behavior: { name: 'Walk' }, goal: 'build', count: 2, resisted: 1 },
  ]);
});

test.each([
  [4, 4],
  [5, 2],
  [8, 2],
])(
  'from day %d on, the longest streak that reaches into the range is %d',
  (first, longestStreak) => {
    expect(progress('build', doneOn(1, 2, 3, 4, 6, 7), 8, { first })).toMatchObject({
      currentStreak: 2,
      longestStreak,
    });
  },
);

test.each([
  [8, 7],
  [9, 3],
])('from day %d on, the longest gap that reaches into the range is %d', (first, longestGap) => {
  expect(progress('break', doneOn(1, 8, 10), 13, { first }).longestGap).toBe(longestGap);
});

test('days after today do not count yet', () => {
  const entries = [...doneOn(4, 5, 6), resisted(6)];
  expect(progress('build', entries, 5)).toMatchObject({
    count: 2,
    resisted: 0,
    longestStreak: 2,
  });
});

describe('a habit to build', () => {
  test.each([
    [13, 13],
    [14, 13],
    [15, 0],
  ])('done on days 1 to 13 has, on day %d, a streak of %d', (today, streak) => {
    expect(progress('build', daysUpTo(13), today).currentStreak).toBe(streak);
  });

  test.each([
    [13, 0.5],
    [14, 0.5],
    [15, 0.474],
    [27, 0.25],
  ])('done on days 1 to 13 has, on day %d, a strength of %d', (today, strength) => {
    expect(progress('build', daysUpTo(13), today).strength).toBeCloseTo(strength, 3);
  });

  test('never has a strength above 1', () => {
    expect(progress('build', daysUpTo(2000), 2000).strength).toBeLessThanOrEqual(1);
  });

  test('keeps its longest streak after a missed day', () => {
    expect(progress('build', doneOn(1, 2, 3, 5, 6), 6)).toMatchObject({
      currentStreak: 2,
      longestStreak: 3,
    });
  });

  test('counts a day once, however often it was done', () => {
    expect(progress('build', doneOn(1, 2, 2, 3), 3).currentStreak).toBe(3);
  });

  test('has the same streak in whatever order the entries come', () => {
    expect(progress('build', doneOn(10, 8, 11, 9), 11).currentStreak).toBe(4);
  });

  test('does not count a resisted urge as a day done', () => {
    expect(progress('build', [done(1), resisted(2), done(3)], 3).currentStreak).toBe(1);
  });

  test('counts the hours before the start of the day toward the day before', () => {
    expect(progress('build', [done(1), done(3, 1)], 2, { dayStartHour: 4 }).currentStreak).toBe(2);
  });

  test('starts at zero', () => {
    expect(progress('build', [], 5)).toMatchObject({
      currentStreak: 0,
      longestStreak: 0,
      strength: 0,
    });
  });

  test('has none of the figures of a habit to break', () => {
    expect(progress('build', [done(1), resisted(2)], 5)).toMatchObject({
      daysSinceLast: null,
      longestGap: null,
      resistedShare: null,
    });
  });
});

test('taking off an empty day never lowers strength or a streak', () => {
  const someDays = (maxLength: number) => fc.uniqueArray(fc.nat(70), { maxLength, size: 'max' });
  const journal = fc.record({
    days: fc.constantFrom(1, 2, 3, 7, 7, 10, 30),
    share: fc.nat(30),
    since: fc.nat(70).map(formatDay),
    weekStart: fc.integer({ min: 1, max: 7 }),
    first: fc.nat(30),
    today: fc.integer({ min: 30, max: 65 }),
    doneDays: someDays(50),
    daysOff: someDays(25),
    oneMore: fc.nat(70),
  });
  fc.assert(
    fc.property(journal, ({ days, share, since, doneDays, daysOff, oneMore, ...viewpoint }) => {
      const goal = {
        goal: 'build' as const,
        times: 1 + (share % days),
        days,
        since,
        amount: null,
        unit: null,
      };
      const behavior = { id: 'walk', name: 'Walk', ...goal };
      const entries = doneOn(...doneDays.filter((day) => day !== oneMore));
      const figuresWith = (off: number[]) => {
        const skips = off.map(formatDay);
        return goalProgressOf(
          { behavior, entries, skips, earlierGoals: [] },
          { ...VIEWPOINT, ...viewpoint },
        );
      };
      const [before, after] = [figuresWith(daysOff), figuresWith([...daysOff, oneMore])];
      // The margin is for rounding.
      for (const figure of ['strength', 'currentStreak', 'longestStreak'] as const)
        expect(after[figure]).toBeGreaterThanOrEqual(before[figure]! - 1e-12);
    }),
    { numRuns: 1000 },
  );
});

describe('a habit to break', () => {
  test.each([
    [10, 0, 7],
    [13, 3, 7],
    [20, 10, 10],
  ])(
    'done on days 1, 8 and 10 is, on day %d, %d days ago with a longest gap of %d',
    (today, daysSinceLast, longestGap) => {
      expect(progress('break', doneOn(1, 8, 10), today)).toMatchObject({
        daysSinceLast,
        longestGap,
      });
    },
  );

  test('has the share of its urges that were resisted', () => {
    expect(progress('break', [...doneOn(1, 8, 10), resisted(12)], 13).resistedShare).toBe(0.25);
  });

  test('does not count a resisted urge as a relapse', () => {
    expect(progress('break', [done(10), resisted(12)], 13).daysSinceLast).toBe(3);
  });

  test('has null figures while it has no entries', () => {
    expect(progress('break', [], 5)).toMatchObject({
      daysSinceLast: null,
      longestGap: null,
      resistedShare: null,
    });
  });

  test('has none of the figures of a habit to build', () => {
    expect(progress('break', doneOn(4, 5), 5)).toMatchObject({
      currentStreak: null,
      longestStreak: null,
      strength: null,
    });
  });
});
