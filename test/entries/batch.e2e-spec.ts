import { pluck, times, UNKNOWN_ID, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;

describe('a batch', () => {
  beforeEach(async () => {
    user = await server.register();
  });

  test('comes back in the order sent', async () => {
    const stored = await user.logMany(times(1000, (index) => ({ description: String(index) })));
    expect(pluck(stored, 'description')).toEqual(times(1000, String));
  });

  test('of more than 1,000 entries is refused', async () => {
    expect(
      await user.status(
        'POST',
        '/entries/batch',
        times(1001, () => ({ triggerName: 'a', behaviorName: 'b' })),
      ),
    ).toBe(422);
  });

  test('is all or nothing, and lists every fault by index', async () => {
    const good = { triggerName: 'a', behaviorName: 'b' };
    const answer = await user.send('POST', '/entries/batch', [
      good,
      { ...good, mood: 'meh' },
      7,
      { triggerId: UNKNOWN_ID },
      { ...good, behaviorId: 'x', occurredAt: '2999-01-01' },
    ]);
    expect(Object.keys(answer.body.errors).sort()).toEqual([
      '1.mood',
      '2',
      '3.behaviorId',
      '3.triggerId',
      '4.behaviorId',
      '4.behaviorName',
      '4.occurredAt',
    ]);
    expect((await user.get('/users/me')).triggers).toEqual([]);
  });
});
