import { pluck, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
let stranger: User;
beforeAll(async () => {
  stranger = await server.register();
});
beforeEach(async () => {
  user = await server.register();
});

const share = (creator: User) => creator.post('/behaviors', { name: unique('Shared') });

describe.each(['trigger', 'behavior'])('an archived %s', (parent) => {
  let entry: any;
  beforeEach(async () => {
    [entry] = await user.logMany([{}, { triggerName: 'Tired', behaviorName: 'Nap' }]);
    expect(await user.status('PUT', `${entry.links[parent]}/archive`)).toBe(204);
  });
  const listed = async (filter: string) =>
    pluck(
      await user.list(`/${parent}s?${parent === 'behavior' ? 'mine=true&' : ''}${filter}`),
      'archived',
    ).sort();

  test('is in lists unless they are filtered', async () => {
    expect([
      await listed(''),
      await listed('archived=true'),
      await listed('archived=false'),
    ]).toEqual([[false, true], [true], [false]]);
  });

  test('stays in the journal and the insights, and stays archived when it is logged or replaced', async () => {
    await user.log();
    await user.ok('PUT', entry.links[parent], { name: 'Replaced' });
    expect((await user.get('/users/me'))[`${parent}s`]).toContainEqual(
      expect.objectContaining({ name: 'Replaced', archived: true }),
    );
    expect(pluck(await user.list('/insights/loops'), 'count')).toEqual([2, 1]);
  });

  test('comes back with DELETE, and not by an edit of the field', async () => {
    expect(
      (await user.send('PATCH', entry.links[parent], { archived: false })).body.errors,
    ).toEqual({ archived: ['is read-only'] });
    await user.ok('DELETE', `${entry.links[parent]}/archive`);
    expect(await listed('')).toEqual([false, false]);
  });
});

test('archiving a shared behavior shows to nobody else, and freezes nothing', async () => {
  const shared = await share(stranger);
  await user.ok('PUT', `${shared.links.self}/archive`);
  expect([
    (await user.get(shared.links.self)).archived,
    await stranger.get(shared.links.self),
  ]).toEqual([true, shared]);
  expect(await stranger.status('DELETE', shared.links.self)).toBe(204);
});
