import { pluck, times, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

const on = (day: number, fields: object) => ({ occurredAt: `2024-03-${10 + day}`, ...fields });

test('gives each loop’s last three entries that say how it went, good or bad', async () => {
  await user.logMany([
    on(0, { mood: 'bad', description: 'too old' }),
    on(1, { mood: 'great', description: 'a good one' }),
    on(2, { result: 'only a result' }),
    on(3, { mood: 'bad' }),
    on(4, { mood: 'good', resisted: true }),
    on(5, {}),
    on(6, { behaviorName: 'Walk', mood: 'good' }),
  ]);
  expect(await user.list('/insights/last-times')).toMatchObject([
    { trigger: { name: 'Bored' }, behavior: { name: 'Walk' }, mood: 'good' },
    { behavior: { name: 'Scroll' }, mood: 'bad', description: null },
    { result: 'only a result' },
    { mood: 'great', description: 'a good one' },
  ]);
});

test('leaves out entries with no known cue', async () => {
  await user.import('date,habit,mood\n2024-03-10,Scroll,bad');
  expect(await user.list('/entries')).toHaveLength(1);
  expect(await user.list('/insights/last-times')).toEqual([]);
});

test('keeps the 60 commonest loops, and finds a rarer one by its trigger', async () => {
  const common = times(120, (index) => ({ behaviorName: `Habit ${index % 60}`, mood: 'okay' }));
  const [rare] = await user.logMany([{ triggerName: 'Rare', mood: 'bad' }, ...common]);
  expect(pluck(await user.list('/insights/last-times'), 'mood')).toEqual(times(120, () => 'okay'));
  expect(await user.list(`/insights/last-times?triggerId=${rare.triggerId}&only=id`)).toEqual([
    { id: rare.id },
  ]);
});
