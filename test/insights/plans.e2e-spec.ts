import { times, type User } from '../support/client.js';
import { near } from '../support/naive-insights.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
let entry: any;
let path: string;
beforeEach(async () => {
  user = await server.register({ dayStartHour: 4 });
  entry = await user.log({ resisted: true, occurredAt: '2024-01-01' });
  path = `${entry.links.trigger}/plan`;
});

const WALK = { behaviorName: 'Walk', since: '2024-02-01' };

describe('how a plan is going', () => {
  const logged = (occurredAt: string, walks: number, scrolls: number) => [
    ...times(walks, () => ({ occurredAt, behaviorName: 'Walk', mood: 'good' })),
    ...times(scrolls, () => ({ occurredAt, mood: 'bad' })),
  ];
  const progress = async (range = '') => (await user.list(`/insights/plans?${range}`))[0];

  // The example in docs/clients/insights.md. At 03:59 it is still the day before the plan.
  beforeEach(async () => {
    await user.logMany([
      ...logged('2024-02-01T03:59', 2, 18),
      ...logged('2024-02-01T04:00', 15, 5),
      { triggerName: 'Tired' },
    ]);
    await user.ok('PUT', path, WALK);
  });

  test("counts the trigger's acted-on entries on each side of its start", async () => {
    expect(await progress()).toMatchObject({
      trigger: { name: 'Bored' },
      behavior: { name: 'Walk' },
      since: WALK.since,
      before: {
        count: 20,
        followed: 2,
        share: 0.1,
        shareInterval: { low: near(0.02787), high: near(0.30103) },
        meanMood: -0.8,
      },
      after: {
        count: 20,
        followed: 15,
        share: 0.75,
        shareInterval: { low: near(0.5313), high: near(0.88814) },
        meanMood: 0.5,
      },
    });
  });

  test('takes one day on each side for no change, however many entries it has', async () => {
    expect(await progress()).toMatchObject({
      shareChange: 'unclear',
      moodChange: 'unclear',
      summary:
        'Since the plan began, “Bored” was followed by “Walk” 15 of 20 times, and before it 2 of 20 times. ' +
        'The entries show no clear difference in how often.',
    });
  });

  test('names a change that has held for weeks, and no cause', async () => {
    await user.logMany(
      times(14, (index) => [
        ...logged(`2024-01-${10 + index}`, 0, 1),
        ...logged(`2024-02-${10 + index}`, 1, 0),
      ]).flat(),
    );
    expect(await progress()).toMatchObject({
      shareChange: 'higher',
      moodChange: 'higher',
      summary:
        'Since the plan began, “Bored” was followed by “Walk” 29 of 34 times, and before it 2 of 34 times. ' +
        'That is more often. Your mood afterwards has been higher. Other things may have changed in that time too.',
    });
  });

  test('has nothing to compare in a range that leaves one side out', async () => {
    expect(await progress('from=2024-02-01')).toMatchObject({
      before: { count: 0, share: null, shareInterval: null, meanMood: null },
      summary: expect.stringMatching(/hold nothing earlier to compare with\.$/),
    });
  });
});
