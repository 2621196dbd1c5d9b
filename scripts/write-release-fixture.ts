// Keeps what this version stores, in every format, for test/upgrade/ to open for good.
// Run it once for each release that changes a format: npm run build && npx tsx scripts/<this file>
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { generateIdentity, identityToRecipient } from 'age-encryption';
import Sqlite from 'better-sqlite3';
import { createConnection } from 'mysql2/promise';
import { VERSION } from '../src/common/config/version.js';
import { inScratchFolder } from '../src/database/backup/scratch.js';
import { type Env, isolated, MAIN, startBuiltServer } from './built-server.js';
import { CHANNEL_HOST, writeImporter, writeJournals } from './fixture-records.js';
import { createDatabase, startMariadb } from './mariadb.js';
import { waitFor } from './processes.js';

const OUT = resolve('test/fixtures/releases', VERSION);
// Not recursive: it fails if the release has its fixture already.
mkdirSync(OUT);

function run(env: Env, ...args: string[]): void {
  execFileSync(process.execPath, [MAIN, ...args], isolated(env));
}

async function populate(folder: string): Promise<object> {
  const server = await startBuiltServer({
    DATA_DIR: folder,
    BACKUP_DIR: join(folder, 'daily'),
    QUOTA_MB: '10',
    NOTIFY_HOSTS: CHANNEL_HOST,
  });
  try {
    const accounts = await writeJournals(server.url, OUT);
    const importer = await writeImporter(server.url, OUT);
    const sqlite = new Sqlite(join(folder, 'journal.sqlite'));
    // The one row that the API writes only with a provider at hand.
    sqlite.exec(`INSERT INTO identities (userId, issuer, subject)
      SELECT id, 'https://id.example.org', 'Subject 1' FROM users WHERE username = 'importer'`);
    const lastBackup = sqlite.prepare('SELECT lastBackupAt FROM backup_schedule').pluck();
    await waitFor('the daily backup', () => lastBackup.get());
    sqlite.close();
    return { accounts, importer };
  } finally {
    await server.stop();
  }
}

function dumpSqlite(file: string): Record<string, unknown[]> {
  const sqlite = new Sqlite(file);
  // Or the trash would expire, and reminders move on, as soon as a later test opens this.
  const never = Date.parse('2200-01-01');
  sqlite.exec(`UPDATE trash_items SET instant = ${never};
    UPDATE reminders SET nextAt = ${never} WHERE NOT paused;
    REPLACE INTO deliveries (userId, reminderId, channelId, day, dueAt, notBefore, wasTried)
      SELECT userId, r.id, c.id, 0, ${never}, ${never}, 0 FROM reminders r JOIN channels c USING (userId)`);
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

const tables = await inScratchFolder(tmpdir(), async (folder) => {
  const records = await populate(folder);
  const rows = dumpSqlite(join(folder, 'journal.sqlite'));
  writeFileSync(join(OUT, 'expected.json'), `${JSON.stringify({ ...records, tables: rows })}\n`);
  run({ DATA_DIR: folder }, 'backup', join(OUT, 'journal.backup'));
  // A key of its own, which opens nothing but this fixture.
  const key = await generateIdentity();
  writeFileSync(join(OUT, 'key.txt'), `${key}\n`);
  const encrypting = { DATA_DIR: folder, BACKUP_RECIPIENTS: await identityToRecipient(key) };
  run(encrypting, 'backup', join(OUT, 'journal.backup.age'));
  return rows;
});

const mariadb = await startMariadb();
try {
  const { url } = await createDatabase(mariadb.url);
  run({ DATABASE_URL: url }, 'restore', join(OUT, 'journal.backup'));
  // A restore leaves this table empty.
  const connection = await createConnection(url);
  await connection.query('INSERT INTO backup_schedule SET ?', tables.backup_schedule);
  await connection.end();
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
