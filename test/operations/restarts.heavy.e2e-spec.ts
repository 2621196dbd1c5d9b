import { once } from 'node:events';
import { statSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { sql } from '../../scripts/mariadb.js';
import { waitFor } from '../../scripts/processes.js';
import { Client, pluck, register, times } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { expectEachWholeAndOnce, startWriting } from '../support/load.js';
import { dialect, newStorage, query } from '../support/storage.js';

test("tokens and data survive a restart, whatever the server's own time zone", async () => {
  const storage = await newStorage();
  const first = await spawnServer({ ...storage, TZ: 'Pacific/Kiritimati' });
  const user = await register(first.url, { timeZone: 'America/New_York' });
  expect((await user.log({ occurredAt: '2024-03-01T23:30' })).occurredAt).toBe(
    '2024-03-01T23:30:00.000-05:00',
  );
  const journal = await user.get('/users/me');
  expect(await first.stop()).toBe(0);

  const second = await spawnServer({ ...storage, TZ: 'America/St_Johns' });
  expect(await user.at(second.url).get('/users/me?from=2024-03-01&to=2024-03-01')).toEqual(journal);
  await new Client(second.url).post('/auth/refresh', { refreshToken: user.refreshToken });
});

test('a burst at a server that has just started answers each user as themselves', async () => {
  const storage = await newStorage();
  const [first, cold] = [await spawnServer(storage), await spawnServer(storage)];
  const users = await Promise.all(times(20, () => register(first.url)));
  const answers = await Promise.all(users.map((user) => user.at(cold.url).get('/users/me')));
  expect(pluck(answers, 'id')).toEqual(pluck(users, 'id'));
});

test('kill -9 during writes, 20 times, loses nothing acknowledged and stores nothing by half', async () => {
  const storage = await newStorage();
  let server = await spawnServer(storage);
  const user = await register(server.url);
  const acknowledged = [];
  for (let round = 0; round < 20; round++) {
    const load = startWriting(
      times(4, () => user.at(server.url)),
      `round ${round}`,
    );
    await waitFor('some writes', () => load.acknowledged.length > round);
    await server.stop('SIGKILL');
    await load.stop();
    acknowledged.push(...load.acknowledged);
    server = await spawnServer(storage);
  }
  await expectEachWholeAndOnce(user.at(server.url), acknowledged);
}, 240_000);

test('kill -9 during an import stores none of it', async () => {
  const storage = await newStorage();
  const server = await spawnServer(storage);
  const user = await register(server.url);
  const file = `date,cue,habit\n${'2024-01-01,a,b\n'.repeat(40_000)}`;
  const outcome = user.import(file).catch(() => 'no answer');
  const dirtyRead =
    'SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED; SELECT 1 FROM entries LIMIT 1';
  await waitFor('uncommitted rows', async () =>
    dialect === 'sqlite'
      ? statSync(join(storage.DATA_DIR!, 'journal.sqlite-wal')).size > 2 * 2 ** 20
      : (await sql<unknown[]>(storage.DATABASE_URL!, dirtyRead))[1]!.length > 0,
  );
  await server.stop('SIGKILL');
  expect(await outcome).toBe('no answer');

  const again = user.at((await spawnServer(storage)).url);
  expect(await again.get('/export')).toMatchObject({ triggers: [], behaviors: [], entries: [] });
  expect((await again.import(file)).body.created.entries).toBe(40_000);
});

test('SIGTERM finishes the request in flight and exits 0', async () => {
  const storage = await newStorage();
  const server = await spawnServer(storage);
  const user = await register(server.url);
  const headers = {
    authorization: `Bearer ${user.token}`,
    'content-type': 'application/json',
    expect: '100-continue',
  };
  const slow = request(`${server.url}/api/v1/triggers`, { method: 'POST', headers });
  await once(slow, 'continue');
  const exited = server.stop('SIGTERM');
  await waitFor('the port to close', () =>
    fetch(server.url).then(
      () => false,
      () => true,
    ),
  );
  slow.end('{"name":"In flight"}');
  const [response] = await once(slow, 'response');
  expect([response.resume().statusCode, await exited]).toEqual([201, 0]);
  expect(await query(storage, 'SELECT name FROM triggers')).toEqual([{ name: 'In flight' }]);
});
