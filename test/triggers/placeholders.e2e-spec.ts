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
