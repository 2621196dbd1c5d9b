import { PASSWORD, pluck, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

test('behaviors are filtered by being in the journal, and by being shared', async () => {
  const [other, tag] = [await server.register(), unique('tag')];
  const create = (creator: User, name: string, visibility = 'shared') =>
    creator.post('/behaviors', { name: `${name} ${tag}`, visibility });
  await create(user, 'Own', 'private');
  await create(other, 'Hidden', 'private');
  await user.log({ behaviorId: (await create(other, 'Used')).id });
  // It outlives its creator, with a creator of NULL.
  await (await server.register()).log({ behaviorId: (await create(other, 'Orphan')).id });
  await other.ok('DELETE', '/users/me', { password: PASSWORD });

  const names = async (filter: string) =>
    pluck(await user.list(`/behaviors?q=${tag}&${filter}`), 'name').map(
      (name) => name.split(' ')[0],
    );
  expect(await names('inJournal=true')).toEqual(['Own', 'Used']);
  expect(await names('inJournal=false')).toEqual(['Orphan']);
  expect(await names('visibility=shared')).toEqual(['Orphan', 'Used']);
  expect(await names('visibility=private')).toEqual(['Own']);
});
