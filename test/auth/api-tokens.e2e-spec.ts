import { once } from 'node:events';
import { request } from 'node:http';
import { waitFor } from '../../scripts/processes.js';
import { UNKNOWN_ID, type User } from '../support/client.js';
import { apiRoutes } from '../support/openapi.js';
import { useServer } from '../support/server.js';
import { query } from '../support/storage.js';

const server = useServer();
const PAST = '2000-01-01T00:00:00.000Z';
let user: User;
const statusWith = (token?: string) => user.as(token).status('GET', '/users/me');

describe('API tokens', () => {
  beforeEach(async () => {
    user = await server.register();
  });

  const create = (scope: string, fields = {}) =>
    user.post('/auth/tokens', { name: 'Script', scope, ...fields });

  test('are listed without their secret', async () => {
    const created = await create('write');
    delete created.token;
    expect(await user.list('/auth/tokens')).toEqual([{ ...created, lastUsedAt: null }]);
  });

  test('note when they were last used', async () => {
    const { token, createdAt } = await create('write');
    await user.as(token).log();
    expect((await user.list('/auth/tokens'))[0].lastUsedAt >= createdAt).toBe(true);
  });

  test('stop working when revoked', async () => {
    const { id, token } = await create('write');
    await user.as(token).log();
    await user.ok('DELETE', `/auth/tokens/${id}`);
    expect(await statusWith(token)).toBe(401);
  });

  test('cannot be made by a request that outlasts its login', async () => {
    const headers = { authorization: `Bearer ${user.token}`, 'content-type': 'application/json' };
    const held = request(`${server.url}/api/v1/auth/tokens`, { method: 'POST', headers });
    await server.queriesOf(async (soFar) => {
      held.write('{"name":"Late",');
      await waitFor('the guard', () => soFar.length > 0);
    });
    await user.post('/auth/logout');
    const [response] = await once(held.end('"scope":"read"}'), 'response');
    expect(response.resume().statusCode).toBe(401);
  });

  test('cannot be made with an expiry in the past', async () => {
    expect(
      await user.status('POST', '/auth/tokens', { name: 'x', scope: 'read', expiresAt: PAST }),
    ).toBe(422);
  });

  test('work until they expire', async () => {
    const { id, token, expiresAt } = await create('read', {
      expiresAt: '2100-01-01T02:00:00+02:00',
    });
    expect([expiresAt, await statusWith(token)]).toEqual(['2100-01-01T00:00:00.000Z', 200]);
    await query(server.storage, 'UPDATE api_tokens SET expiresAt = ? WHERE id = ?', [PAST, id]);
    expect(await statusWith(token)).toBe(401);
  });

  test.each(['read', 'write'])(
    'with scope %s are refused on exactly the routes they should be',
    async (scope) => {
      const script = user.as((await create(scope)).token);
      for (const { method, path, name } of apiRoutes.filter(
        ({ spec }) => spec.security.length > 0,
      )) {
        const managesAccount =
          /\/auth\/|\/users\/|\/channels/.test(name) && !/^GET \/users\/me(\/storage)?$/.test(name);
        const refused = (await script.status(method, path.replace('{id}', UNKNOWN_ID))) === 403;
        expect([name, refused]).toEqual([
          name,
          managesAccount || (scope === 'read' && method !== 'GET'),
        ]);
      }
    },
  );
});
