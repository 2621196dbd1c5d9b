/**
 * The clock that these tests set must be the one that the application reads.
 * @jest-environment-options {"workerGlobals": ["Reflect", "Date"]}
 */
import * as fs from 'node:fs';
import { extname, join } from 'node:path';
import { jest } from '@jest/globals';
import type { Env } from '../../scripts/built-server.js';
import { waitFor } from '../../scripts/processes.js';
import { DailyBackups } from '../../src/operations/storage/daily-backups.js';
import { DAY, MINUTE } from '../../src/common/time/day.js';
import { newKey } from '../support/age.js';
import { PASSWORD } from '../support/client.js';
import { command } from '../support/command.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { dialect, newFolder, newStorage, query, queryUnchecked } from '../support/storage.js';

let folder: string;
let storage: Env;
let now: number;

beforeEach(async () => {
  [folder, storage] = [join(await newFolder(), 'backups'), await newStorage()];
  // From noon, so that no test meets midnight.
  const start = performance.now();
  now = Date.now() - (Date.now() % DAY) + DAY / 2;
  jest.spyOn(Date, 'now').mockImplementation(() => Math.round(now + performance.now() - start));
});
afterEach(() => jest.restoreAllMocks());

const start = (env: Env = {}) =>
  startTestServer({ BACKUP_DIR: folder, METRICS_PORT: '0', ...env }, storage);
/** What the server does every minute. It also waits for a backup that is under way. */
const check = (server: TestServer) => server.app.get(DailyBackups).check();
const files = () => fs.readdirSync(folder).sort();

async function metricsOf({ metricsUrl }: TestServer) {
  const text = await (await fetch(`${metricsUrl}/metrics`)).text();
  const read = (name: string) => Number(new RegExp(`^${name} (.+)$`, 'm').exec(text)![1]);
  return {
    failures: read('backup_failures_total'),
    lastAt: read('backup_last_success_timestamp_seconds') * 1000,
  };
}

test('replicas make one a day between them, also after a night off, and it restores', async () => {
  const replicas = await Promise.all([start(), start()]);
  await Promise.all(replicas.map(check));
  await Promise.all(replicas.map(check));
  expect(files()).toEqual([
    expect.stringMatching(/^habit-journal-\d{4}-\d\d-\d\dT12\d{4}Z-[0-9a-f]{8}\.backup$/),
  ]);
  const [one, two] = await Promise.all(replicas.map(metricsOf));
  expect([one, one!.failures, one!.lastAt > now]).toEqual([two, 0, true]);
  const user = await replicas[0].register();
  await user.log({ description: 'Worth keeping' });
  const journal = await user.get('/users/me');
  expect(await user.get('/users/me/storage')).toMatchObject({
    dailyBackups: true,
    lastBackupAt: new Date(one!.lastAt).toISOString(),
  });
  await Promise.all(replicas.map(({ stop }) => stop()));

  const sameDay = await start();
  await check(sameDay);
  await sameDay.stop();
  expect(files()).toHaveLength(1);

  now += DAY - 3 * 60 * MINUTE;
  const nextMorning = await start();
  await check(nextMorning);
  await nextMorning.stop();
  const newest = join(folder, files()[1]!);
  expect([folder, newest].map((path) => fs.statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);

  const elsewhere = await newStorage();
  expect((await command(elsewhere, ['restore', newest])).output).toContain(
    '1 user, 1 trigger, 1 behavior, 1 entry',
  );
  const copy = await startTestServer({ BACKUP_DIR: folder, BACKUP_KEEP: '1' }, elsewhere);
  await check(copy);
  // The copy has a series of its own.
  expect(files()).toHaveLength(3);
  const { anonymous } = copy;
  expect(
    (await anonymous.post('/auth/login', { username: user.username, password: PASSWORD })).user,
  ).toEqual(journal);
});

test('only its own oldest files go, and only after a new one has verified', async () => {
  const server = await start({ BACKUP_KEEP: '3' });
  await check(server);
  const [first] = files() as [string];
  const ofYear = (year: number) => first.replace(/\d{4}/, String(year));
  const series = /-(\w+)\.backup/.exec(first)![1]!;
  const foreign = [
    'journal-2001-01-01.backup',
    `${ofYear(2001)}.gpg`,
    `copy of ${ofYear(2001)}`,
    ofYear(2001).replace(series, '00000000'),
  ];
  for (const name of [...foreign, ofYear(2002), ofYear(2003)])
    fs.writeFileSync(join(folder, name), '');
  fs.mkdirSync(join(folder, ofYear(2000)));
  const before = files();

  // A row without its parent, which the check of the copy finds.
  const orphan = "INSERT INTO recovery_codes VALUES ('nobody', 'hash')";
  await queryUnchecked(storage, orphan);
  now += DAY;
  await check(server);
  await check(server);
  expect([files(), (await metricsOf(server)).failures]).toEqual([before, 1]);
  expect(
    server.logged.map((line) => JSON.parse(line)).filter(({ level }) => level === 'error'),
  ).toMatchObject([
    {
      msg: 'the daily backup failed',
      reason: 'A row of recovery_codes refers to one that is missing',
    },
  ]);

  await query(storage, 'DELETE FROM recovery_codes');
  fs.mkdirSync(join(folder, `.habit-journal-${series}-draft-of-a-crash`));
  now += 16 * MINUTE;
  await check(server);
  const made = files().filter((name) => !before.includes(name));
  expect([made.length, files()]).toEqual([
    1,
    [...foreign, ofYear(2000), ofYear(2003), first, ...made].sort(),
  ]);
  expect((await metricsOf(server)).lastAt).toBeGreaterThan(now);
  await server.stop();
});

test('with recipients, one is encrypted at once, and the plain ones give way in their turn', async () => {
  const plain = await start({ BACKUP_KEEP: '1' });
  await check(plain);
  await (await plain.register()).log();
  // The operator's own encrypted copy.
  const copy = `${files()[0]}.age`;
  fs.writeFileSync(join(folder, copy), '');
  now += DAY;
  await check(plain);
  await plain.stop();
  const [, newestPlain] = files();
  expect(files()).toEqual([copy, expect.stringMatching(/\.backup$/)]);

  const key = await newKey();
  // With MySQL, today's backup counts wherever it is.
  now += dialect === 'sqlite' ? MINUTE : DAY;
  const server = await start({ BACKUP_KEEP: '2', BACKUP_RECIPIENTS: key.recipient });
  await check(server);
  expect(files()).toEqual([newestPlain, expect.stringMatching(/\.backup\.age$/)]);
  now += DAY;
  await check(server);
  await server.stop();
  expect(files().map((name) => extname(name))).toEqual(['.age', '.age']);
  const restore = ['restore', join(folder, files()[1]!), '--identity', key.file];
  expect((await command(await newStorage(), restore)).output).toContain('1 behavior, 1 entry');
});

test('a folder that cannot be written stops nothing, and shows in the log and the metrics', async () => {
  fs.writeFileSync(folder, '');
  const server = await start();
  await check(server);
  expect(await metricsOf(server)).toEqual({ failures: 1, lastAt: 0 });
  expect(server.logged.join()).toContain(`Cannot use ${folder}`);
  await (await server.register()).log();
  await server.stop();
});

test('a command starts none, and a server that stops meanwhile leaves no draft and no claim', async () => {
  await command({ ...storage, BACKUP_DIR: folder }, ['user', 'create', 'ada'], PASSWORD);
  expect(fs.existsSync(folder)).toBe(false);
  const server = await start();
  await waitFor('the draft', () => fs.existsSync(folder) && files().length > 0);
  await server.stop();
  expect(files()).toEqual([]);
  expect(await query(storage, 'SELECT lastBackupAt, claimedUntil FROM backup_schedule')).toEqual([
    { lastBackupAt: null, claimedUntil: null },
  ]);
});
