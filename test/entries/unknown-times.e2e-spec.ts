import { pluck, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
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
