// Cases in which figures that follow their formulas could still mislead.
import { pluck, times, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

describe('history imported from Daylio', () => {
  const rows = times(
    6,
    (index) => `2024-01-0${index + 1},20:00,${index % 2 ? 'rad,friends' : 'awful,work'}`,
  );
  let daylio: any;
  beforeEach(async () => {
    await user.import(['full_date,time,mood,activities', ...rows].join('\n'));
    await user.logMany([
      {},
      { triggerName: 'Tired' },
      { triggerName: 'Tired', behaviorName: 'work' },
    ]);
    [daylio] = await user.list('/triggers?q=daylio');
  });

  test('has a placeholder for its trigger, which no edit can change', async () => {
    expect(await user.list('/triggers?only=name,placeholder')).toEqual([
      { name: 'Bored', placeholder: false },
      { name: 'Daylio', placeholder: true },
      { name: 'Tired', placeholder: false },
    ]);
    expect(await user.status('PATCH', `/triggers/${daylio.id}`, { placeholder: false })).toBe(422);
  });

  test('is in no baseline', async () => {
    const loops = await user.list('/insights/loops');
    const baselines = loops.map(({ trigger, behavior, baseline }) => [
      `${trigger.name} ${behavior.name}`,
      baseline,
    ]);
    expect(Object.fromEntries(baselines)).toEqual({
      'Bored Scroll': 0.5,
      'Tired Scroll': 1,
      'Tired work': 0,
      'Daylio work': 1 / 3,
      'Daylio friends': 0,
    });
  });

  test('gives no swap until its entries have a real trigger', async () => {
    expect(await user.list('/insights/swaps')).toEqual([]);
    await user.post(`/triggers/${daylio.id}/merge`, { into: (await user.log()).triggerId });
    expect(await user.list('/insights/swaps')).toMatchObject([{ behavior: { name: 'work' } }]);
  });

  test('takes no plan, and shows none that a merge brought', async () => {
    expect(await user.status('PUT', `/triggers/${daylio.id}/plan`, { behaviorName: 'Walk' })).toBe(
      422,
    );
    const { links } = await user.log();
    await user.ok('PUT', `${links.trigger}/plan`, { behaviorName: 'Walk' });
    await user.post(`${links.trigger}/merge`, { into: daylio.id });
    expect(await user.list('/insights/plans')).toEqual([]);
  });

  test('counts in goals and in the calendar', async () => {
    await user.ok('PUT', `/behaviors/${daylio.behaviors[0].id}/goal`, { goal: 'build' });
    expect(pluck(await user.list('/insights/goals'), 'count')).toEqual([3]);
    expect(await user.list('/insights/calendar?to=2024-12-31')).toHaveLength(6);
  });

  test.each(['json', 'csv'])('is still a placeholder after an export as %s', async (format) => {
    const newcomer = await server.register();
    await newcomer.import((await user.send('GET', `/export?format=${format}`)).bytes);
    expect(pluck(await newcomer.list('/triggers'), 'placeholder')).toEqual([false, true, false]);
  });
});

test("one's own trigger named Loop is no placeholder, nor is that of a spreadsheet", async () => {
  await user.log({ triggerName: 'Loop' });
  await user.import('date,cue,habit\n2024-01-01,Daylio,Walk');
  expect(pluck(await user.list('/triggers'), 'placeholder')).toEqual([false, false]);
});

describe('snacking felt bad ten times, and resisting great ten times', () => {
  const resisting = { meanMood: -1, resistedRated: 10, resistedMood: 2 };
  beforeEach(async () => {
    await user.logMany(
      times(20, (index) => ({
        behaviorName: 'Snack',
        ...(index % 2 ? { mood: 'bad' } : { mood: 'great', resisted: true }),
      })),
    );
  });

  test('the loop says so', async () => {
    expect(await user.list('/insights/loops')).toMatchObject([resisting]);
  });

  test('swaps say so, apart from the rows that have an alternative', async () => {
    const summary = expect.stringContaining(
      '-1 over 10 times with “Snack”, and +2 over 10 times when you resisted.',
    );
    expect(await user.get('/insights/swaps')).toMatchObject({
      data: [],
      resisting: [{ ...resisting, alternatives: [], summary }],
    });
  });

  test('a swap with an alternative says both', async () => {
    await user.logMany(times(3, () => ({ behaviorName: 'Walk', mood: 'good' })));
    const summary = expect.stringContaining('with “Walk”, and +2 over 10 times when you resisted.');
    expect(await user.get('/insights/swaps')).toMatchObject({
      data: [{ ...resisting, summary }],
      resisting: [],
    });
  });
});

describe('an entry that was given only a date', () => {
  test('is in the calendar and not in the rhythm, unlike one at noon', async () => {
    await user.logMany([{ occurredAt: '2024-01-01' }, { occurredAt: '2024-01-02T12:00' }]);
    await user.import('date,time,cue,habit\n2024-01-03,,a,b\n2024-01-04,12:00,a,b');
    expect(pluck(await user.list('/entries?order=asc'), 'timeKnown')).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect(pluck(await user.list('/insights/rhythm'), 'weekday')).toEqual([2, 4]);
    expect(await user.list('/insights/calendar')).toHaveLength(4);
  });

  test.each([
    [{ mood: 'good' }, false],
    [{ occurredAt: '2024-01-01T12:00:00.000+00:00' }, false],
    [{ occurredAt: '2024-01-02' }, false],
    [{ occurredAt: '2024-01-01T08:30' }, true],
  ])('after the edit %j has timeKnown %s', async (changes, timeKnown) => {
    const { links } = await user.log({ occurredAt: '2024-01-01' });
    await user.ok('PATCH', links.self, changes);
    expect(await user.get(links.self)).toMatchObject({ timeKnown });
  });
});
