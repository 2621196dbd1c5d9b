import { times, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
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
