/**
 * The clock that these tests set must be the one that the application reads.
 * @jest-environment-options {"workerGlobals": ["Reflect", "Date"]}
 */

import { pluck, times } from '../support/client.js';
import { addHabit } from '../support/diaries.js';
import { useReminding } from '../support/reminding.js';

const world = useReminding();
const MONDAY = '2021-01-04T06:00Z';
const idIn = (path: string) => path.split('/').pop()!;
const daysOf = (moments: string[]) => moments.map((at) => Number(at.slice(8, 10)));

describe('a reminder for a behavior stays quiet', () => {
  async function withHabit(goal: object, done: string[] = [], skipped: string[] = []) {
    const person = await world.personAt(MONDAY);
    const habit = await addHabit(person.user, goal, done, skipped);
    await person.remind({ behaviorId: idIn(habit), time: '18:00', discreet: false });
    return { ...person, habit, behaviorId: idIn(habit) };
  }

  test('when it is done that day, or the day is off, but not for a resisted urge or another behavior', async () => {
    const { user, inbox, behaviorId } = await withHabit({}, ['2021-01-04T05:00'], ['2021-01-06']);
    await world.runUntil('2021-01-05T12:00Z', 60);
    await user.logMany([{ behaviorId, resisted: true }, {}]);
    await world.runUntil('2021-01-08T00:00Z', 60);
    expect(daysOf(inbox.times)).toEqual([5, 7]);
  });

  test("once the week's goal is met, until the next week", async () => {
    const { user, inbox, behaviorId } = await withHabit({ times: 2, days: 7 }, [
      '2021-01-03',
      '2021-01-04',
    ]);
    await world.runUntil('2021-01-06T12:00Z', 60);
    await user.log({ behaviorId });
    await world.runUntil('2021-01-12T00:00Z', 60);
    expect(daysOf(inbox.times)).toEqual([5, 11]);
  });

  test('when days off that lie ahead have lowered the need to what is done', async () => {
    const off = ['2021-01-08', '2021-01-09', '2021-01-10'];
    const { inbox } = await withHabit({ times: 2, days: 7 }, ['2021-01-04'], off);
    await world.runUntil('2021-01-12T00:00Z', 60);
    expect(daysOf(inbox.times)).toEqual([11]);
  });

  test('once the amount is reached, and not before', async () => {
    const { user, inbox, habit, behaviorId } = await withHabit({ amount: 20 });
    await user.ok('PUT', `${habit}/unit`, { unit: 'minutes', usualAmount: 10 });
    const browser = await world.service.addBrowser(user);
    await user.log({ behaviorId, amount: 19.5 });
    await world.runUntil('2021-01-05T12:00Z', 60);
    await user.logMany(times(2, () => ({ behaviorId, amount: 10 })));
    await world.runUntil('2021-01-07T00:00Z', 60);
    expect(inbox.received).toMatchObject([
      { at: '2021-01-04T18:00Z', body: 'Time for it. So far today: 19.5 of 20 minutes.' },
      { at: '2021-01-06T18:00Z', body: 'Time for it. So far today: 0 of 20 minutes.' },
    ]);
    expect(browser.received[0]!.data.done).toMatchObject({ amount: 10, addsUp: true });
  });

  test("once the week's amount is reached, and not for the day's entry", async () => {
    const { inbox } = await withHabit({ amount: 2, days: 7 }, ['2021-01-04', '2021-01-05T05:00']);
    await world.runUntil('2021-01-12T00:00Z', 60);
    expect(daysOf(inbox.times)).toEqual([4, 11]);
  });

  test('once a limit is reached, and says until then how it stands', async () => {
    const { user, inbox, behaviorId } = await withHabit({ goal: 'break', amount: 5 });
    await user.logMany([
      { behaviorId, amount: 3 },
      { behaviorId, amount: 7, occurredAt: '2021-01-05T05:00' },
    ]);
    await world.runUntil('2021-01-06T00:00Z', 60);
    expect(pluck(inbox.received, 'body')).toEqual([
      'So far today: 3 of at most 5. How is it going?',
    ]);
  });

  test('while it is archived', async () => {
    const { user, inbox, habit } = await withHabit({});
    await user.ok('PUT', `${habit}/archive`);
    await world.runUntil('2021-01-05T00:00Z', 60);
    await user.ok('DELETE', `${habit}/archive`);
    await world.runUntil('2021-01-06T00:00Z', 60);
    expect(daysOf(inbox.times)).toEqual([5]);
  });

  test('with no goal too, and not because another user has done it', async () => {
    const other = await world.personAt(MONDAY);
    const { user, remind, inbox } = await world.personAt(MONDAY);
    const { id: behaviorId } = await other.user.post('/behaviors', { name: 'Shared walk' });
    await remind({ behaviorId, time: '18:00' });
    await other.user.log({ behaviorId });
    await world.runUntil('2021-01-05T12:00Z', 60);
    await user.log({ behaviorId });
    await world.runUntil('2021-01-06T00:00Z', 60);
    expect([daysOf(inbox.times), other.inbox.times]).toEqual([[4], []]);
  });

  test('about "time for it" and "Done", if the goal is to break it', async () => {
    const { user } = await withHabit({ goal: 'break' });
    const browser = await world.service.addBrowser(user);
    await world.runUntil('2021-01-04T18:00Z', 60);
    expect(pluck(browser.received, 'body')).toEqual([
      'You mean to do without it. How is it going?',
    ]);
    expect(browser.received[0]!.data.done).toBeUndefined();
  });
});

test('one for a trigger stays quiet for an hour after an entry, and while it is archived', async () => {
  const { user, remind, inbox } = await world.personAt('2021-01-04T10:00Z');
  const { triggerId, links } = await user.log({ occurredAt: '2021-01-04T09:45' });
  // An entry with no time is stored at noon, but says nothing of that hour.
  await user.log({ occurredAt: '2021-01-04' });
  for (const time of ['10:30', '11:00', '12:30']) await remind({ triggerId, time });
  await world.runUntil('2021-01-04T13:00Z');
  await user.ok('PUT', `${links.trigger}/archive`);
  await world.runUntil('2021-01-05T13:00Z');
  expect(inbox.times).toEqual(['2021-01-04T11:00Z', '2021-01-04T12:30Z']);
});

test('one for neither asks how today was, unless today has an entry', async () => {
  const { user, remind, inbox } = await world.personAt(MONDAY);
  await remind({ time: '21:00', discreet: false });
  await user.log({ resisted: true });
  await world.runUntil('2021-01-06T00:00Z', 60);
  expect(inbox.received).toMatchObject([{ at: '2021-01-05T21:00Z', body: 'How was today?' }]);
});

describe('what it says', () => {
  /** Boredom came at three on each of the last six days, and the plan for it is a walk. */
  async function withPlan(
    note: string,
    names = { triggerName: 'Boredom', behaviorName: 'Walking' },
  ) {
    const person = await world.personAt('2021-01-10T06:00Z');
    const { user } = person;
    const [{ triggerId, links }] = await user.logMany(
      times(6, (day) => ({
        triggerName: names.triggerName,
        occurredAt: `2021-01-0${day + 4}T15:00`,
      })),
    );
    const { plan } = await user.ok('PUT', `${links.trigger}/plan`, {
      behaviorName: names.behaviorName,
      note,
    });
    const browser = await world.service.addBrowser(user, { appUrl: 'https://home.example/app/' });
    return { ...person, browser, triggerId, behaviorId: plan.behaviorId as string };
  }

  test('names the cue and the plan, and calls a time usual only if the entries do', async () => {
    const { remind, inbox, browser, triggerId, behaviorId } = await withPlan('Shoes by the door');
    await remind({ triggerId, time: '09:00', discreet: false });
    await remind({ triggerId, time: '14:30', discreet: false });
    const { id } = await remind({ behaviorId, time: '16:00', discreet: false });
    await world.runUntil('2021-01-10T17:00Z');
    for (const { received } of [inbox, browser]) {
      expect(received).toMatchObject([
        { title: 'Boredom', body: 'Be ready for this cue.\nYour plan: Walking\nShoes by the door' },
        {
          title: 'Boredom',
          body: 'This cue usually comes about now.\nYour plan: Walking\nShoes by the door',
        },
        { title: 'Walking', body: 'Time for it. Your cue: Boredom' },
      ]);
    }
    expect(browser.received[2]).toMatchObject({
      link: `https://home.example/app/#/reminder/${id}/2021-01-10`,
      data: { done: { behaviorId, triggerId, day: '2021-01-10' } },
    });
  });

  test('by default holds no word of the journal, and for ntfy no id of it either', async () => {
    const { user, remind, browser, triggerId, behaviorId } = await withPlan('Shoes');
    const topic = await world.service.addTopic(user, { appUrl: 'https://home.example/app/' });
    for (const subject of [{ triggerId }, { behaviorId }, {}])
      await remind({ ...subject, time: '14:30' });
    await world.runUntil('2021-01-10T15:00Z');
    const all = [...topic.received, ...browser.received];
    expect(all.map(({ title, body }) => `${title}: ${body}`)).toEqual(
      times(6, () => 'Habit Journal: Your reminder for 14:30.'),
    );
    expect(JSON.stringify(all)).not.toMatch(
      new RegExp(`boredom|walking|shoes|scroll|${user.username}`, 'i'),
    );
    expect(JSON.stringify(topic.received)).not.toMatch(
      new RegExp(`${triggerId}|${behaviorId}|${user.id}`),
    );
  });

  test('fits a push with the longest and most awkward text, which stays text', async () => {
    const names = { triggerName: '🍕'.repeat(100), behaviorName: `"${'🚶'.repeat(98)}\\` };
    const { user, remind, inbox, triggerId } = await withPlan(
      `\r\nX-Tags: a${'\u0001'.repeat(980)}`,
      names,
    );
    const browser = await world.service.addBrowser(user, {
      appUrl: `https://home.example/${'"'.repeat(470)}`,
    });
    await remind({ triggerId, time: '14:30', discreet: false });
    await world.runUntil('2021-01-10T15:00Z');
    for (const { received } of [inbox, browser]) {
      expect(received).toMatchObject([
        { title: names.triggerName, body: expect.stringContaining(names.behaviorName) },
      ]);
      expect(received[0]!.headers['x-tags']).toBeUndefined();
    }
  });
});

test('a reminder follows a merge without coming twice, is silent in the trash, and comes again after a restore', async () => {
  const { user, remind, inbox } = await world.personAt(MONDAY);
  const [stroll, walk] = await user.logMany(
    ['Stroll', 'Walk'].map((behaviorName) => ({ behaviorName, occurredAt: '2021-01-01' })),
  );
  await remind({ behaviorId: stroll.behaviorId, time: '08:00', discreet: false });
  await remind({ behaviorId: walk.behaviorId, time: '08:00', weekdays: [1], discreet: false });
  await user.post(`${stroll.links.behavior}/merge`, { into: walk.behaviorId });
  await world.runUntil('2021-01-05T12:00Z', 60);
  await user.ok('DELETE', `${walk.links.behavior}?cascade=true&trash=true`);
  await world.runUntil('2021-01-07T08:30Z');
  await user.post(`/trash/${walk.behaviorId}/restore`);
  await world.runUntil('2021-01-08T12:00Z');
  expect(inbox.received.map(({ at, title }) => `${at} ${title}`)).toEqual([
    '2021-01-04T08:00Z Walk',
    '2021-01-05T08:00Z Walk',
    '2021-01-08T08:00Z Walk',
  ]);
});
