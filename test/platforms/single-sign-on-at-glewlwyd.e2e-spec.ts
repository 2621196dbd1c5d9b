import { randomUUID } from 'node:crypto';
import { freePort } from '../../scripts/processes.js';
import { unique } from '../support/client.js';
import { startTestServer } from '../support/server.js';
import { Visitor } from '../support/visitor.js';
import { type Glewlwyd, startGlewlwyd } from './glewlwyd.js';

let glewlwyd: Glewlwyd;

beforeAll(async () => {
  glewlwyd = await startGlewlwyd();
});

/** A server that is a client of Glewlwyd, and someone who has an account there. */
async function setUp(secret: string, method: string, env = {}) {
  const PORT = String(await freePort());
  const appUrl = `http://127.0.0.1:${PORT}/app/`;
  const client = await glewlwyd.addClient(randomUUID(), secret, method, appUrl);
  const server = await startTestServer({ ...client, PORT, ...env });
  const visitor = new Visitor(server.url);
  const username = unique('ada');
  await glewlwyd.addUser(username);

  async function identify(fresh = false) {
    const { body } = await visitor.send('start', { fresh });
    return visitor.send('callback', { query: await glewlwyd.signIn(body.url, username) });
  }

  return { server, visitor, username, identify };
}

test('with hyphens in the client’s id and secret, someone registers, logs in, and confirms who they are', async () => {
  const { server, visitor, username, identify } = await setUp('a-b_c.d', 'client_secret_basic');
  expect((await identify()).body).toMatchObject({ hasAccount: false });
  const { user } = (await visitor.send('register', { username })).body;

  expect((await identify()).body).toMatchObject({ hasAccount: true });
  const { body: login } = await visitor.send('login', {});
  expect(login.user).toEqual(user);

  const deleteAccount = () =>
    server.anonymous.as(login.accessToken).status('DELETE', '/users/me', {});
  expect(await deleteAccount()).toBe(401);
  await identify(true);
  expect((await visitor.send('confirm', undefined, login.accessToken)).status).toBe(204);
  expect(server.logged.join()).toContain('no auth_time');
  expect(await deleteAccount()).toBe(204);
});

test.each(['client_secret_basic', 'client_secret_post'])(
  'a client that is tied to %s can have any characters in its secret',
  async (method) => {
    const { identify } = await setUp('a-b+c/d=e%f:g h%41é', method);
    expect((await identify()).body).toMatchObject({ hasAccount: false });
  },
);

test('a wrong secret is the operator’s to mend, and the log has Glewlwyd’s answer', async () => {
  const wrong = { OIDC_CLIENT_SECRET: 'hunter2' };
  const { server, identify } = await setUp('right', 'client_secret_basic', wrong);
  expect((await identify()).body.message).toMatch(/set up wrongly/);
  expect(
    JSON.parse(server.logged.findLast((line) => line.includes('sign-on failed'))!),
  ).toMatchObject({
    reason: 'unauthorized_client',
    providerStatus: 403,
  });
  expect(server.logged.join()).not.toContain('hunter2');
});
