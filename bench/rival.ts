import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, start, waitFor } from '../scripts/processes.js';
import { jsonOf, send } from './measure.js';
import type { World } from './world.js';

type Rows = Record<'users' | 'triggers' | 'behaviors' | 'entries', object[]>;

/**
 * Starts another implementation on the same data, if BENCH_RIVAL holds its shell command. That gets
 * ROWS (a JSON file) and PORT, and serves GET /journal/USER_ID. Resolves to the first user's URL.
 */
export async function startRival(world: World): Promise<string | undefined> {
  const command = process.env.BENCH_RIVAL;
  if (!command) return undefined;
  const rows: Rows = { users: [], triggers: [], behaviors: [], entries: [] };
  for (const [user, { id }] of world.accounts.entries()) {
    const file = await world.json<Rows>(user, '/export');
    rows.users.push(await world.json(user, '/users/me?exclude=triggers,behaviors'));
    rows.triggers.push(...file.triggers.map((trigger) => ({ ...trigger, userId: id })));
    rows.entries.push(...file.entries);
    if (user === 0) rows.behaviors = file.behaviors;
  }
  const folder = await mkdtemp(join(tmpdir(), 'habit-journal-bench-'));
  world.onEnd(() => rm(folder, { recursive: true }));
  const env = { ...process.env, ROWS: join(folder, 'rows.json'), PORT: String(await freePort()) };
  await writeFile(env.ROWS, JSON.stringify(rows));
  const rival = start('sh', ['-c', `exec ${command}`], { env });
  world.onEnd(rival.stop);
  const url = `http://127.0.0.1:${env.PORT}/journal/${world.account(0).id}`;
  await waitFor(
    () => `the rival: ${rival.output()}`,
    async () => jsonOf(await send(url)),
    120,
  );
  return url;
}
