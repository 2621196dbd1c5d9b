import { once } from 'node:events';
import { type ClientRequest, type IncomingMessage, request } from 'node:http';
import { finished } from 'node:stream/promises';
import { MAIN } from '../../scripts/built-server.js';
import { waitFor } from '../../scripts/processes.js';
import { register, times, type User } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { newStorage } from '../support/storage.js';

const MIB = 2 ** 20;
let url: string;
let output: () => string;
beforeAll(async () => {
  const small = [process.execPath, '--max-old-space-size=512', MAIN];
  ({ url, output } = await spawnServer({ ...(await newStorage()), LOG_LEVEL: 'warn' }, small));
});

afterEach(() => {
  expect(output()).not.toMatch(/FATAL|Error/);
});

const longEntries = (count: number) =>
  times(count, () => ({
    triggerName: 'a',
    behaviorName: 'b',
    description: '—'.padEnd(10_000, 'x'),
  }));

/** On a connection of its own, which the test can leave hanging. */
function open(user: User, method: string, path: string, headers: object = {}): ClientRequest {
  return request(`${url}/api/v1${path}`, {
    method,
    agent: false,
    headers: {
      authorization: `Bearer ${user.token}`,
      'content-type': 'application/json',
      ...headers,
    },
  }).on('error', () => undefined);
}

test('25 simultaneous batches of 10 MB are each stored or told to come back', async () => {
  const [user, other] = [await register(url), await register(url)];
  const body = Buffer.from(JSON.stringify(longEntries(1000)));
  const batches = times(25, () =>
    user.status('POST', '/entries/batch?only=id', body, { 'content-type': 'application/json' }),
  );
  await other.logMany(longEntries(100));
  const statuses = await Promise.all(batches);
  expect(statuses.filter((status) => status !== 201 && status !== 503)).toEqual([]);
  const stored = statuses.filter((status) => status === 201).length;
  expect(stored).toBeGreaterThan(1);
  expect(await user.list('/insights/loops')).toMatchObject([{ count: stored * 1000 }]);
});

test('a body of millions of empty objects is refused before it is parsed', async () => {
  const junk = Buffer.from(`[{"x":[${'{},'.repeat(5_000_000)}{}]}]`);
  const { body } = await (
    await register(url)
  ).send('POST', '/entries/batch', junk, {
    'content-type': 'application/json',
  });
  expect(body.errors).toEqual({ body: [expect.stringContaining('at most 50000 values')] });
});

test('a stalled upload is ended once another needs its room, and small ones never wait', async () => {
  const user = await register(url);
  const stalled = open(user, 'POST', '/entries/batch', { 'content-length': 16 * MIB });
  // The socket buffers hold less than 15 MiB, so the server is reading by the time this resolves.
  await new Promise((resolve) => stalled.write(Buffer.alloc(15 * MIB, ' '), resolve));
  await user.log();
  await user.logMany(longEntries(10));
  const chunked = open(user, 'POST', '/entries/batch');
  chunked.write('[');
  expect((await once(chunked.end(']'), 'response'))[0].resume().statusCode).toBe(201);
  expect(stalled.destroyed).toBe(false);

  const large = open(user, 'POST', '/entries/batch?only=id');
  large.write(JSON.stringify(longEntries(200)));
  expect((await once(large.end(), 'response'))[0].resume().statusCode).toBe(201);
  expect(await waitFor('the upload to end', () => stalled.destroyed, 5)).toBe(true);
});

test('stalled downloads are held only a few at a time, and are ended when others wait', async () => {
  const [user, other] = [await register(url), await register(url)];
  await user.logMany(longEntries(2200));
  const answered: IncomingMessage[] = [];
  const downloads = times(8, () =>
    open(user, 'GET', '/users/me')
      .on('response', (response) => answered.push(response.on('error', () => undefined)))
      .end(),
  );
  await waitFor('the first answers', () => answered.length >= 2);
  await other.get('/users/me');
  expect(Number(answered[0]!.headers['content-length'])).toBeGreaterThan(42 * MIB);
  expect(answered.length).toBeLessThanOrEqual(3);

  await waitFor('room to be made', () => answered.length > 3);
  await expect(finished(answered[0]!.resume())).rejects.toThrow('aborted');
  for (const download of downloads) download.destroy();
  expect((await user.get('/users/me?only=truncated,triggers.name')).truncated).toBe(false);
});

test('large answers that are read all arrive whole', async () => {
  const user = await register(url);
  await user.logMany(longEntries(2200));
  const sizes = await Promise.all(
    times(6, async () => {
      const [response] = await once(open(user, 'GET', '/users/me').end(), 'response');
      let size = 0;
      for await (const chunk of response) size += chunk.length;
      return [response.statusCode, size - Number(response.headers['content-length'])];
    }),
  );
  expect(sizes).toEqual(times(6, () => [200, 0]));
});
