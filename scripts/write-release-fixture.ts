// Keeps what this version stores, in every format, for test/upgrade.e2e-spec.ts to open for good.
// Run it once for each release that changes a format: npm run build && npx tsx scripts/<this file>
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { VERSION } from '../src/config/version.js';
import { inScratchFolder } from '../src/database/backup/archive.js';
import { type Env, isolated, MAIN, startBuiltServer } from './built-server.js';
import { createDatabase, startMariadb } from './mariadb.js';

const OUT = resolve('test/fixtures/releases', VERSION);
// Not recursive: it fails if the release has its fixture already.
mkdirSync(OUT);

function run(env: Env, ...args: string[]): void {
  execFileSync(process.execPath, [MAIN, ...args], isolated(env));
}

async function populate(url: string): Promise<object[]> {
  const accounts = [];
  for (const username of ['Zoë', 'second']) {
    let token = '';
    const call = async (method: string, path: string, body?: object): Promise<string> => {
      const headers = {
        authorization: `Bearer ${token}`,
        'content-type': 'application/json',
        'idempotency-key': path,
      };
      const response = await fetch(`${url}/api/v1${path}`, {
        method,
        headers,
        body: JSON.stringify(body),
      });
      if (!response.ok && path !== '/auth/login') throw new Error(await response.text());
      return Buffer.from(await response.arrayBuffer()).toString();
    };
    const field = (json: string, name: string): string => String((JSON.parse(json) as Env)[name]);
    const login = { username, password: 'only for this fixture' };
    token = field(
      await call('POST', '/auth/register', {
        ...login,
        timeZone: 'Asia/Kathmandu',
        dayStartHour: 4,
        weekStart: 7,
      }),
      'accessToken',
    );
    await call('POST', '/auth/login', { username, password: 'wrong' });
    await call('POST', '/triggers', {
      name: 'Unused 🍕',
      category: 'place',
      description: 'Never logged',
    });
    if (accounts.length === 0)
      await call('POST', '/behaviors', { name: 'Walk', type: 'health', description: 'Shared' });
    const entry = await call('POST', '/entries', { triggerName: 'Скука', behaviorName: 'Walk' });
    await call('PUT', `/behaviors/${field(entry, 'behaviorId')}/goal`, {
      goal: 'build',
      times: 3,
      days: 7,
    });
    const batch = await call('POST', '/entries/batch', [
      {
        triggerName: 'Скука',
        behaviorName: 'Private',
        occurredAt: '1970-01-01T00:00:00-03:30',
        resisted: true,
        urge: 0,
      },
      {
        triggerName: '退屈',
        behaviorName: 'Walk',
        description: '=Café\r\n"a", \'b\' \\ 🍕 ',
        reward: '100%',
        result: '-1',
        mood: 'great',
        urge: 10,
      },
      {
        id: '00000000-0000-4000-8000-000000000001',
        triggerName: 'Typo',
        behaviorName: 'Typo',
        occurredAt: '2024-03-01',
      },
      { triggerName: 'Trashed', behaviorName: 'Trashed', description: 'In the trash' },
    ]);
    const [typo, trashed] = (JSON.parse(batch) as { data: Env[] }).data.slice(-2) as [Env, Env];
    const [trigger, behavior] = [
      `/triggers/${field(entry, 'triggerId')}`,
      `/behaviors/${field(entry, 'behaviorId')}`,
    ];
    await call('POST', `/triggers/${typo.triggerId}/merge`, { into: field(entry, 'triggerId') });
    await call('POST', `/behaviors/${typo.behaviorId}/merge`, { into: field(entry, 'behaviorId') });
    await call('PUT', `${trigger}/plan`, {
      behaviorName: 'Walk',
      note: 'Shoes 👟',
      since: '2024-02-01',
    });
    for (const path of [
      `${trigger}/archive`,
      `${behavior}/archive`,
      `${behavior}/skips/2024-03-02`,
    ])
      await call('PUT', path);
    await call('PUT', `/triggers/${trashed.triggerId}/plan`, { behaviorName: 'Trashed' });
    await call('PUT', `/behaviors/${trashed.behaviorId}/goal`, { goal: 'break' });
    const untrashed = JSON.parse(await call('GET', '/users/me')) as unknown;
    await call('DELETE', `/behaviors/${trashed.behaviorId}?cascade=true&trash=true`);
    const apiToken = field(
      await call('POST', '/auth/tokens', { name: 'Script', scope: 'read' }),
      'token',
    );
    for (const format of ['json', 'csv'])
      writeFileSync(join(OUT, `export.${format}`), await call('GET', `/export?format=${format}`));
    accounts.push({
      login,
      apiToken,
      untrashed,
      journal: JSON.parse(await call('GET', '/users/me')) as unknown,
    });
  }
  return accounts;
}

function dumpSqlite(file: string): Record<string, unknown[]> {
  const sqlite = new Sqlite(file);
  // Or the trash would expire 30 days after this was written.
  sqlite.prepare('UPDATE trash_items SET instant = ?').run(Date.parse('2200-01-01'));
  const schema = sqlite
    .prepare("SELECT type, name, sql FROM sqlite_master WHERE name NOT LIKE 'sqlite%'")
    .all() as Env[];
  const statements = ['PRAGMA foreign_keys = OFF', ...schema.map(({ sql }) => sql)];
  const tables: Record<string, unknown[]> = {};
  for (const { name = '' } of schema.filter(({ type }) => type === 'table')) {
    const key = sqlite
      .prepare('SELECT name FROM pragma_table_info(?) WHERE pk > 0 ORDER BY pk')
      .pluck()
      .all(name) as string[];
    const select = sqlite.prepare(`SELECT * FROM ${name} ORDER BY ${key.join()}`);
    const quoted = select.columns().map((column) => `quote("${column.name}")`);
    const rows = sqlite.prepare(`SELECT ${quoted.join()} FROM ${name}`).raw().all() as string[][];
    statements.push(...rows.map((values) => `INSERT INTO ${name} VALUES (${values.join(', ')})`));
    if (name !== 'migrations') tables[name] = select.all();
  }
  sqlite.close();
  // A restore replaces these on purpose.
  for (const revision of tables.revisions as Env[]) delete revision.stamp;
  writeFileSync(join(OUT, 'sqlite.sql'), `${statements.join(';\n')};\n`);
  return tables;
}

await inScratchFolder(tmpdir(), async (folder) => {
  const server = await startBuiltServer({ DATA_DIR: folder });
  const accounts = await populate(server.url).finally(server.stop);
  const tables = dumpSqlite(join(folder, 'journal.sqlite'));
  writeFileSync(join(OUT, 'expected.json'), `${JSON.stringify({ accounts, tables })}\n`);
  run({ DATA_DIR: folder }, 'backup', join(OUT, 'journal.backup'));
});

const mariadb = await startMariadb();
try {
  const { url } = await createDatabase(mariadb.url);
  run({ DATABASE_URL: url }, 'restore', join(OUT, 'journal.backup'));
  const options = [
    '--no-defaults',
    '--host=127.0.0.1',
    `--port=${mariadb.port}`,
    '--user=root',
    '--skip-comments',
  ];
  writeFileSync(
    join(OUT, 'mysql.sql'),
    execFileSync('mariadb-dump', [...options, new URL(url).pathname.slice(1)]),
  );
} finally {
  await mariadb.remove();
}
