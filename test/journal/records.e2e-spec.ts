import { UNKNOWN_ID, type User } from '../support/client.js';
import { useServer } from '../support/server.js';
import { dump } from '../support/storage.js';

const server = useServer();
let user: User;
async function newUser() {
  user = await server.register();
}

describe.each([
  [
    'triggers',
    { name: 'Tired' },
    { description: 'Late', category: 'emotion' },
    { description: null, category: null },
  ],
  [
    'behaviors',
    { name: 'Nap', visibility: 'private' },
    { description: 'Short', type: 'health' },
    { description: null, type: 'other' },
  ],
  [
    'entries',
    { triggerName: 'Tired', behaviorName: 'Nap' },
    { description: 'a', reward: 'b', result: 'c', mood: 'good', urge: 0, resisted: true },
    { description: null, reward: null, result: null, mood: null, urge: null, resisted: false },
  ],
])('%s', (resource, required, optional, defaults) => {
  describe('that exist', () => {
    beforeEach(newUser);

    test('are created with their defaults, at the address in Location', async () => {
      const created = await user.send('POST', `/${resource}`, required);
      const path = created.headers.get('location')!;
      expect([created.status, path]).toEqual([201, `/api/v1/${resource}/${created.body.id}`]);
      expect(created.body).toMatchObject({
        ...defaults,
        id: expect.stringMatching(/^.{14}7/),
        links: { self: path },
      });
      expect(await user.get(path)).toEqual(created.body);
    });

    test('keep the fields that a PATCH leaves out', async () => {
      const created = await user.post(`/${resource}`, required);
      const path = created.links.self;
      const patched = await user.ok('PATCH', path, optional);
      expect(patched).toEqual({ ...created, ...optional, updatedAt: patched.updatedAt });
      expect(await user.ok('PATCH', path, {})).toMatchObject(optional);
      expect(await user.get(path)).toMatchObject(optional);
    });

    test('lose the fields that a PUT leaves out', async () => {
      const created = await user.post(`/${resource}`, required);
      const path = created.links.self;
      await user.ok('PATCH', path, optional);
      await user.ok('PUT', path, required);
      expect(await user.get(path)).toEqual({ ...created, updatedAt: expect.any(String) });
    });

    test('are gone after a DELETE', async () => {
      const path = (await user.post(`/${resource}`, required)).links.self;
      expect(await user.status('DELETE', path)).toBe(204);
      expect(await user.status('GET', path)).toBe(404);
    });

    test('are checked but not stored in a dry run', async () => {
      const { links } = await user.post(`/${resource}`, required);
      const other =
        resource === 'entries' ? { ...required, triggerName: 'New' } : { ...required, name: 'New' };
      const before = await dump(server.storage);
      expect(await user.status('POST', `/${resource}?dryRun=true`, other)).toBe(204);
      expect(await user.status('PUT', `${links.self}?dryRun=TRUE`, other)).toBe(204);
      expect(await user.status('PATCH', `${links.self}?dryRun=true`, optional)).toBe(204);
      expect(await user.status('DELETE', `${links.self}?dryRun=true`)).toBe(204);
      expect(await user.status('POST', `/${resource}?dryRun=true`, required)).toBe(
        resource === 'entries' ? 204 : 409,
      );
      expect(await user.status('POST', `/${resource}?dryRun=yes`, other)).toBe(422);
      expect(await user.status('POST', `/${resource}?dryrun=true`, other)).toBe(422);
      expect(await dump(server.storage)).toEqual(before);
      expect(await user.status('POST', `/${resource}?dryRun=false`, other)).toBe(201);
    });
  });

  describe('that do not exist', () => {
    beforeAll(newUser);

    test.each([UNKNOWN_ID, 'nonsense', '%E0%A4%A', '%00', "1'%20OR%20'1"])(
      'answer 404 for the id %s',
      async (id) => {
        expect(await user.status('GET', `/${resource}/${id}`)).toBe(404);
        expect(await user.status('PUT', `/${resource}/${id}`, required)).toBe(404);
        expect(await user.status('DELETE', `/${resource}/${id}`)).toBe(404);
      },
    );
  });
});
