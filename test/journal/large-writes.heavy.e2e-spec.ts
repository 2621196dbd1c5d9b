import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type BuiltServer, type Env, MAIN } from '../../scripts/built-server.js';
import { sql } from '../../scripts/mariadb.js';
import { waitFor } from '../../scripts/processes.js';
import { type Client, register, times } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { dialect, newStorage, query } from '../support/storage.js';

const SIZE = 50_000;
/** Too little to hold the entries, which have 50 MB of text with their search text. */
const SMALL_HEAP = [process.execPath, '--max-old-space-size=110', MAIN];

let storage: Env;
let server: BuiltServer;
let user: Client;
let source: string;
let target: string;

async function restart() {
  await server.stop('SIGKILL');
  // This also empties SQLite's log, whose size is watched below.
  await query(storage, 'SELECT 1');
  server = await spawnServer(storage, SMALL_HEAP);
  user = user.at(server.url);
}

beforeAll(async () => {
  storage = await newStorage();
  server = await spawnServer(storage);
  user = await register(server.url);
  const batch = times(1000, () => ({ description: 'x'.repeat(500) }));
  source = (await user.logMany(batch))[0].triggerId;
  target = (await user.post('/triggers', { name: 'Target' })).id;
  for (let stored = batch.length; stored < SIZE; stored += batch.length) {
    await user.post(
      '/entries/batch?only=id',
      batch.map((entry) => ({ ...entry, triggerId: source, behaviorName: 'Scroll' })),
    );
  }
}, 240_000);

const COUNTS = {
  entries: 'entries',
  triggers: 'triggers',
  trashed: 'trashed_entries',
  items: 'trash_items',
  revisions: 'revisions',
  inLastRevision: "changes WHERE type = 'entry' AND revision = (SELECT MAX(number) FROM revisions)",
};

async function state() {
  const counts = Object.entries(COUNTS).map(
    ([name, rows]) => `(SELECT COUNT(*) FROM ${rows}) AS ${name}`,
  );
  const moved = '(SELECT COUNT(*) FROM entries WHERE triggerId = ?) AS moved';
  return (await query(storage, `SELECT ${counts.join()}, ${moved}`, [target]))[0];
}

async function isHalfway() {
  if (dialect === 'sqlite')
    return statSync(join(storage.DATA_DIR!, 'journal.sqlite-wal')).size > 8 * 2 ** 20;
  const running = await sql(
    storage.DATABASE_URL!,
    `SELECT 1 FROM information_schema.innodb_trx JOIN information_schema.processlist ON id = trx_mysql_thread_id
      WHERE db = DATABASE() AND trx_rows_modified > ${SIZE / 10}`,
  );
  // InnoDB refreshes that table only if it has not been read for 100 ms.
  await new Promise((resolve) => setTimeout(resolve, 110));
  return running.length > 0;
}

// In order: each begins where the one before has left the journal.
test.each([
  [
    'merge',
    () => user.status('POST', `/triggers/${source}/merge`, { into: target }),
    { moved: SIZE, triggers: 1 },
  ],
  [
    'trashed cascade',
    () => user.status('DELETE', `/triggers/${target}?cascade=true&trash=true`),
    { entries: 0, trashed: SIZE, items: 1 },
  ],
  [
    'restore',
    () => user.status('POST', `/trash/${target}/restore`),
    { moved: SIZE, trashed: 0, items: 0 },
  ],
])(
  'a %s of 50,000 entries stores nothing under kill -9, and then all in a small heap',
  async (_, send, outcome) => {
    await restart();
    const before = await state();
    const cutOff = send().catch(() => 'no answer');
    await waitFor('uncommitted rows', isHalfway);
    await restart();
    expect([await cutOff, await state()]).toEqual(['no answer', before]);

    expect(await send()).toBeLessThan(300);
    expect(await state()).toMatchObject({ ...outcome, inLastRevision: SIZE });
  },
);
