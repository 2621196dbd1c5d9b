/**
 * The clock that these tests set must be the one that the application reads.
 * @jest-environment-options {"workerGlobals": ["Reflect", "Date"]}
 */

import { jest } from '@jest/globals';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { dayOf } from '../support/arbitraries.js';
import { type Client, pluck, times } from '../support/client.js';
import { naiveAmounts, type NaiveAmountGoal } from '../support/naive-amounts.js';
import { naiveLostDays, shift } from '../support/naive-goals.js';
import { useServer } from '../support/server.js';

const server = useServer();
let now = 0;
beforeEach(() => jest.spyOn(Date, 'now').mockImplementation(() => now));
afterEach(() => jest.restoreAllMocks());

/** Day 0 is Monday, 1 January 2024. */
const day = (number: number) => shift('2024-01-01', number);

function goTo(number: number) {
  now = Date.parse(`${day(number)}T12:00Z`);
}

/** Someone with one behavior, at noon on day 0. */
async function someone(settings: object = {}) {
  goTo(0);
  const owner = await server.register(settings);
  // A login would end on the way through the weeks.
  const user = owner.as((await owner.post('/auth/tokens', { name: 'Test', scope: 'write' })).token);
  const { id: behaviorId, links } = await user.post('/behaviors', {
    name: 'It',
    visibility: 'private',
  });
  return {
    user,
    behaviorId,
    path: links.self as string,
    setGoal: (goal: object) => user.ok('PUT', `${links.self}/goal`, goal),
    skip: (number: number) => user.ok('PUT', `${links.self}/skips/${day(number)}`),
    /** The amounts of day 0, day 1 and so on. */
    log: (amounts: (number | null | undefined)[], first = 0) =>
      user.logMany(
        amounts.flatMap((amount, index) =>
          amount === undefined ? [] : { behaviorId, amount, occurredAt: day(first + index) },
        ),
      ),
    figures: async (range = '') => (await user.list(`/insights/goals?${range}`))[0],
  };
}

/** The example in docs/clients/amounts.md. */
async function cuttingDown() {
  const one = await someone();
  await one.user.ok('PUT', `${one.path}/unit`, { unit: 'cigarettes' });
  await one.setGoal({ goal: 'break', amount: 10 });
  goTo(3);
  await one.setGoal({ goal: 'break', amount: 5 });
  goTo(5);
  await one.log([9, 10, 8, 5, 4, 3]);
  return one;
}

describe('a limit', () => {
  test('that is lowered keeps the streak, until the running day is over it', async () => {
    const { figures, log } = await cuttingDown();
    expect(await figures()).toMatchObject({
      amount: 5,
      amountThisPeriod: 3,
      currentStreak: 5,
      unit: 'cigarettes',
    });
    await log([2], 5);
    expect(await figures()).toMatchObject({ amountThisPeriod: 5, currentStreak: 5 });
    await log([0.001], 5);
    expect(await figures()).toMatchObject({ currentStreak: 0, longestStreak: 5 });
  });

  test('that is raised does not forgive the past', async () => {
    const { setGoal, log, figures } = await someone();
    await setGoal({ goal: 'break', amount: 5 });
    goTo(3);
    await log([1, 7, 1]);
    await setGoal({ goal: 'break', amount: 20 });
    expect((await figures()).currentStreak).toBe(1);
  });

  test('is shown as it stood, in the goals, the weeks and the review', async () => {
    const { user, figures } = await cuttingDown();
    expect(await figures(`to=${day(2)}`)).toMatchObject({ amount: 10, currentStreak: 2 });
    const targets = [
      { goal: 'break', amount: 10, days: 1, from: day(0), to: day(2) },
      { goal: 'break', amount: 5, days: 1, from: day(3), to: day(5) },
    ];
    expect((await user.get('/insights/weeks')).habits).toMatchObject([
      { unit: 'cigarettes', amount: 39, targets, weeks: [{ from: day(0), amount: 39 }] },
    ]);
    expect((await user.get(`/insights/review?from=${day(3)}&to=${day(5)}`)).goals).toMatchObject([
      {
        amount: 5,
        period: { amount: 12, targets: [targets[1]], daysNeeded: null },
        previous: { amount: 27, targets: [targets[0]] },
      },
    ]);
    expect((await user.get(`/insights/review?to=${day(2)}`)).goals[0].amount).toBe(10);
    const [{ recent }] = await user.list('/insights/today');
    expect(pluck(recent.slice(1), 'target')).toEqual([10, 10, 10, 5, 5, 5]);
  });

  test('for a week is checked by the week, and not by the day', async () => {
    const { user, setGoal, log, figures } = await someone();
    await setGoal({ goal: 'break', amount: 4, days: 7 });
    goTo(16);
    await log([4]);
    await log([1, 1, 1, 1], 7);
    await log([2, 2], 14);
    expect(await figures()).toMatchObject({ amountThisPeriod: 4, currentStreak: 2 });
    await log([1], 16);
    expect(await figures()).toMatchObject({ amountThisPeriod: 5, currentStreak: 0 });
    expect((await user.list('/insights/today'))[0]).toMatchObject({
      period: null,
      progress: { from: day(14), to: day(20), total: 5, target: 4 },
    });
  });

  test.each([
    ['on a behavior with a long past', undefined],
    ['on an old goal to break it', { goal: 'break' }],
    ['in place of an old goal to build it', { goal: 'build', amount: 3 }],
  ])('that is new has no record for the days before it, %s', async (_, oldGoal) => {
    const { setGoal, log, figures } = await someone();
    await log([1]);
    if (oldGoal) await setGoal(oldGoal);
    goTo(60);
    await setGoal({ goal: 'break', amount: 5 });
    expect(await figures()).toMatchObject({ currentStreak: 0, longestStreak: 0 });
    goTo(62);
    expect(await figures()).toMatchObject({ currentStreak: 2, longestStreak: 2 });
  });

  test('goes on in weeks when it becomes a weekly one', async () => {
    const { setGoal, figures } = await someone();
    await setGoal({ goal: 'break', amount: 1 });
    goTo(16);
    await setGoal({ goal: 'break', amount: 4, days: 7 });
    expect(await figures()).toMatchObject({ days: 7, currentStreak: 2 });
  });

  test('loses nothing to a change that is taken back on the same day', async () => {
    const { user, setGoal, figures } = await cuttingDown();
    const before = [await figures(), await user.get('/insights/weeks')];
    await setGoal({ goal: 'break', amount: 1, days: 30 });
    await setGoal({ goal: 'break', amount: 5, days: 1 });
    expect([await figures(), await user.get('/insights/weeks')]).toEqual(before);
  });

  test('holds at once, even if a file has dated its last change in the future', async () => {
    const { user, setGoal, figures } = await someone();
    const earlierGoals = [{ amount: 10, replacedOn: day(30) }];
    const behaviors = [
      { id: 'b', name: 'It', goal: 'break', amount: 5, since: day(-3), earlierGoals },
    ];
    await user.import(
      JSON.stringify({ format: 'habit-journal', version: 2, triggers: [], behaviors, entries: [] }),
    );
    await setGoal({ goal: 'break', amount: 7 });
    expect([(await figures()).amount, (await figures(`to=${day(-1)}`)).amount]).toEqual([7, 10]);
  });

  test('is not broken by a day off, which does not count either', async () => {
    const { setGoal, log, skip, figures } = await someone();
    await setGoal({ goal: 'break', amount: 2 });
    goTo(3);
    await log([1, 9, 1]);
    expect((await figures()).currentStreak).toBe(1);
    await skip(1);
    expect((await figures()).currentStreak).toBe(2);
  });
});

describe('zero and missing', () => {
  test('an entry of 0 keeps a limit of 0, and one with no amount does not', async () => {
    const { setGoal, log, figures } = await someone();
    await setGoal({ goal: 'break', amount: 0 });
    goTo(2);
    await log([0, undefined, 0]);
    expect(await figures()).toMatchObject({
      amount: 0,
      amountThisPeriod: 0,
      currentStreak: 2,
      daysFree: 2,
    });
    await log([null], 2);
    expect(await figures()).toMatchObject({ amountThisPeriod: 1, currentStreak: 0, daysFree: 0 });
  });

  test('an entry of 0 does nothing for an aim, and one with no amount counts as 1', async () => {
    const { setGoal, log, figures } = await someone();
    await setGoal({ goal: 'build', amount: 1 });
    await log([0]);
    expect(await figures()).toMatchObject({
      amountThisPeriod: 0,
      doneThisPeriod: 0,
      currentStreak: 0,
      strength: 0,
    });
    await log([null]);
    expect(await figures()).toMatchObject({
      amountThisPeriod: 1,
      doneThisPeriod: 1,
      currentStreak: 1,
    });
  });

  test('a limit of 0 is not the same as no limit', async () => {
    const { setGoal, figures } = await someone();
    expect(await setGoal({ goal: 'break', amount: 0 })).toMatchObject({ amount: 0, days: 1 });
    expect(await setGoal({ goal: 'break', amount: null })).toMatchObject({
      amount: null,
      days: null,
    });
    expect(await figures()).toMatchObject({
      amount: null,
      amountThisPeriod: null,
      currentStreak: null,
    });
  });
});

describe('an aim', () => {
  test('is met by 0.7 and 0.1 if it is 0.8, whatever was resisted', async () => {
    const { user, behaviorId, setGoal, log, figures } = await someone();
    await setGoal({ goal: 'build', amount: 0.8 });
    await log([0.7]);
    await user.log({ behaviorId, amount: 5, resisted: true });
    expect(await figures()).toMatchObject({ amountThisPeriod: 0.7, currentStreak: 0 });
    await log([0.1]);
    expect(await figures()).toMatchObject({ amountThisPeriod: 0.8, currentStreak: 1 });
    expect(await user.list(`/insights/calendar?behaviorId=${behaviorId}`)).toEqual([
      { date: day(0), count: 2, resisted: 1, amount: 0.8 },
    ]);
  });

  test('has exact sums of a thousand of the smallest and of the largest amounts', async () => {
    const { user, behaviorId, setGoal, figures } = await someone();
    await setGoal({ goal: 'build', amount: 1 });
    await user.logMany(times(1000, () => ({ behaviorId, amount: 0.001 })));
    expect(await figures()).toMatchObject({ amountThisPeriod: 1, currentStreak: 1 });
    await user.logMany(times(999, () => ({ behaviorId, amount: 999_999_999.999 })));
    expect((await figures()).amountThisPeriod).toBe(999_000_000_000.001);
  });

  test('keeps the streak of the goal that counted days before it', async () => {
    const { setGoal, log, figures } = await someone();
    await setGoal({ goal: 'build' });
    goTo(3);
    await log([null, null, null]);
    const { strength } = await figures();
    await setGoal({ goal: 'build', amount: 20 });
    expect(await figures()).toMatchObject({ currentStreak: 3, strength });
    await log([5], 3);
    expect((await figures()).strength).toBeGreaterThanOrEqual(strength);
  });

  test('keeps its streak when it becomes a daily one in the middle of a week', async () => {
    const { setGoal, log, figures } = await someone();
    await setGoal({ goal: 'build', amount: 100, days: 7 });
    goTo(11);
    await log([100], 5);
    await setGoal({ goal: 'build', amount: 15, days: 1 });
    expect(await figures()).toMatchObject({ days: 1, currentStreak: 7 });
  });

  test('needs less in a week with days off', async () => {
    const { user, setGoal, skip, log, figures } = await someone();
    await setGoal({ goal: 'build', amount: 140, days: 7 });
    for (const number of [5, 6]) await skip(number);
    await log([100]);
    expect((await figures()).currentStreak).toBe(1);
    expect((await user.list('/insights/today'))[0].progress).toMatchObject({
      amount: 140,
      target: 100,
      total: 100,
    });
  });
});

test('under random entries, days off, zones and changes, the figures are those of a naive model', async () => {
  const terms = fc.record({
    days: fc.constantFrom(1, 1, 1, 3, 7, 7, 7, 30, 31),
    amount: fc.constantFrom(null, 0.1, 0.8, 1, 2, 2.5, 6, 20),
  });
  const entry = fc.record({
    number: fc.integer({ min: -10, max: 69 }),
    time: fc.constantFrom('00:30', '03:59', '12:00', '23:30'),
    offset: fc.constantFrom('', '', '', '-11:00', '+05:45', '+14:00'),
    amount: fc.constantFrom(null, null, 0, 0.1, 0.7, 1, 2.5, 7),
    resisted: fc.constantFrom(false, false, false, true),
  });
  const life = fc.record({
    goal: fc.constantFrom<'build' | 'break'>('build', 'break'),
    settings: fc.record({
      timeZone: fc.constantFrom(
        'UTC',
        'Pacific/Kiritimati',
        'America/Los_Angeles',
        'Asia/Kathmandu',
      ),
      dayStartHour: fc.constantFrom(0, 4),
      weekStart: fc.integer({ min: 1, max: 7 }),
    }),
    first: terms,
    // Mostly the amount alone changes. A gap of 0 is a second change on the same day.
    changes: fc.array(fc.record({ gap: fc.nat(17), terms, keepsDays: fc.nat(3).map(Boolean) }), {
      maxLength: 4,
    }),
    entries: fc.array(entry, { maxLength: 110, size: 'max' }),
    skipped: fc.uniqueArray(fc.nat(80), { maxLength: 8 }),
    seenOn: fc.uniqueArray(fc.nat(75), { minLength: 4, maxLength: 4 }),
  });

  let [compared, withStreak] = [0, 0];
  await fc.assert(
    fc.asyncProperty(life, async ({ goal, settings, first, changes, ...given }) => {
      const { user, behaviorId, setGoal, skip, figures } = await someone(settings);
      const todayThere = () =>
        DateTime.fromMillis(Date.now())
          .setZone(settings.timeZone)
          .minus({ hours: settings.dayStartHour })
          .toISODate()!;
      const since = todayThere();
      const made: NaiveAmountGoal['changes'] = [];
      let number = 0;
      for (const { gap, terms, keepsDays } of [
        { gap: 0, terms: first, keepsDays: false },
        ...changes,
      ]) {
        goTo((number += gap));
        const last = made.at(-1);
        // A change that involves no amount is not recorded, and redraws the past as released.
        const amount = last?.amount === null ? (terms.amount ?? 1) : terms.amount;
        const days =
          last && (keepsDays || (goal === 'break' && amount === null))
            ? last.days
            : goal === 'break' && amount === null
              ? 1
              : terms.days;
        await setGoal({ goal, amount, ...((goal === 'build' || amount !== null) && { days }) });
        const change = { on: todayThere(), times: 1, days, amount };
        if (last?.on === change.on) made[made.length - 1] = change;
        else if (last?.amount !== amount || last.days !== days) made.push(change);
      }
      goTo(80);
      const stored = await logAll(user, behaviorId, given.entries);
      for (const one of given.skipped) await skip(one);

      const entries = stored.map((one) => ({ ...one, day: dayOf(one, settings.dayStartHour) }));
      const lost = naiveLostDays(
        stored.filter(({ resisted }) => !resisted),
        settings.dayStartHour,
      );
      const model = {
        goal,
        since,
        ...settings,
        changes: made,
        entries,
        skipped: [...given.skipped.map(day), ...lost],
      };
      for (const today of [...given.seenOn.map(day), todayThere()]) {
        const [expected, found] = [naiveAmounts({ ...model, today }), await figures(`to=${today}`)];
        if (expected.amount === null) {
          expect(found).toMatchObject({ amount: null, amountThisPeriod: null });
          continue;
        }
        expect({ today, ...found }).toMatchObject({ today, ...expected });
        compared++;
        withStreak += Number(expected.currentStreak > 1);
      }
    }),
    { numRuns: 40 },
  );
  expect([compared > 100, withStreak > 15]).toEqual([true, true]);
});

function logAll(user: Client, behaviorId: string, entries: any[]) {
  return user.logMany(
    entries.map(({ number, time, offset, ...fields }) => ({
      behaviorId,
      occurredAt: `${day(number)}T${time}${offset}`,
      ...fields,
    })),
  );
}
