import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Env } from '../../scripts/built-server.js';
import { waitFor } from '../../scripts/processes.js';
import { age, type Key, newKey } from '../support/age.js';
import { times } from '../support/client.js';
import { command, startCommand } from '../support/command.js';
import { startTestServer } from '../support/server.js';
import { dump, newFolder, newStorage } from '../support/storage.js';

/** age encrypts in pieces of 64 KiB, each with a tag of 16 bytes. */
const PIECE = 65_552;

let storage: Env;
let rows: Awaited<ReturnType<typeof dump>>;
let [key, spareKey, wrongKey]: Key[] = [];
let file: string;
let output: string;

beforeAll(async () => {
  [key, spareKey, wrongKey] = await Promise.all(times(3, newKey));
  const server = await startTestServer();
  const user = await server.register();
  await user.logMany(times(400, () => ({ description: randomBytes(600).toString('base64') })));
  await server.stop();
  storage = { ...server.storage, BACKUP_RECIPIENTS: `${key!.recipient}, ${spareKey!.recipient}` };
  rows = await dump(storage);
  file = await newFile();
  ({ output } = await command(storage, ['backup', file]));
});

async function newFile(content?: string | Buffer) {
  const path = join(await newFolder(), 'journal.backup.age');
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

async function restoredRows(args: string[]) {
  const target = await newStorage();
  expect(await command(target, ['restore', ...args])).toMatchObject({ code: 0 });
  return dump(target);
}

test('a backup is one private file, which each of its keys restores', async () => {
  expect(output).toContain('The backup is encrypted for 2 keys');
  expect([readdirSync(dirname(file)), statSync(file).mode & 0o777]).toEqual([
    ['journal.backup.age'],
    0o600,
  ]);
  expect(await restoredRows([file, '--identity', key!.file])).toEqual(rows);
  expect(await restoredRows([file, '--identity', spareKey!.file])).toEqual(rows);
});

test('a key on standard input is waited for', async () => {
  const target = await newStorage();
  const restore = startCommand(target, ['restore', file, '--identity', '-']);
  await waitFor('its start', () => restore.output().includes('Verifying'));
  // As long as a password manager takes to ask.
  await sleep(500);
  restore.child.stdin!.end(readFileSync(key!.file));
  expect([await restore.exited, await dump(target)]).toEqual([0, rows]);
});

test('age opens a backup, and what age has encrypted restores', async () => {
  const [plain, byAge] = [await newFile(), await newFile()];
  await age('--decrypt', '--identity', key!.file, '--output', plain, file);
  expect(await restoredRows([plain, '--identity', wrongKey!.file])).toEqual(rows);
  await age('--recipient', wrongKey!.recipient, '--output', byAge, plain);
  expect(await restoredRows([byAge, '--identity', wrongKey!.file])).toEqual(rows);
});

test('a backup names its recipients and nobody else', () => {
  const header = readFileSync(file, 'latin1').split('\n--- ')[0]!;
  expect(header.match(/^-> \S+/gm)).toEqual(['-> X25519', '-> X25519']);
});

test.each<[string, (text: string) => string | Buffer]>([
  ['Notepad saved', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['PowerShell wrote', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['holds an older key too', (text) => readFileSync(wrongKey!.file, 'utf8') + text],
  ['was typed in from paper', (text) => `  ${/^AGE.*/m.exec(text)![0].toLowerCase()} `],
])('a key file that %s is read', async (_, rewrite) => {
  const keyFile = await newFile(rewrite(readFileSync(key!.file, 'utf8')));
  expect(await restoredRows([file, '--identity', keyFile])).toEqual(rows);
});

test('the copy that a forced restore keeps is encrypted too', async () => {
  const { output } = await command(storage, ['restore', file, '--force', '--identity', key!.file]);
  const kept = /^Kept what the database held as (.*\.backup\.age)$/m.exec(output)![1]!;
  const plain = await newFile();
  await age('--decrypt', '--identity', spareKey!.file, '--output', plain, kept);
  expect(await restoredRows([plain])).toEqual(rows);
  rows = await dump(storage);
});

describe('a forced restore changes nothing', () => {
  async function expectRefusal(args: string[], cause: string | RegExp) {
    const before = readdirSync(storage.DATA_DIR!);
    const { code, output } = await command(storage, ['restore', '--force', ...args]);
    expect([code, output]).toEqual([1, expect.stringMatching(cause)]);
    expect(output).not.toMatch(/AGE-SECRET-KEY-\w/i);
    expect([await dump(storage), readdirSync(storage.DATA_DIR!)]).toEqual([rows, before]);
  }

  test('with no key', () => expectRefusal([file], 'is encrypted.*--identity'));

  test.each<[string, () => string | Promise<string>, string]>([
    ['another key', () => wrongKey!.file, 'No key in .* opens'],
    ['the public key', () => newFile(key!.recipient), 'holds no private key'],
    [
      'the key itself',
      () => /^AGE.*/m.exec(readFileSync(key!.file, 'utf8'))![0],
      'name of a key file',
    ],
    ['half a key', () => newFile(readFileSync(key!.file).subarray(0, -20)), 'cut short'],
    ['an encrypted key file', () => file, 'is itself encrypted'],
    ['a key file that is not there', () => `${key!.file}.gone`, 'cannot be read'],
  ])('with %s', async (_, keyFile, cause) => {
    await expectRefusal([file, '--identity', await keyFile()], cause);
  });

  const flipped = (good: Buffer, at: number) => Buffer.from(good).fill(good[at]! ^ 1, at, at + 1);
  const endOfHeader = (good: Buffer) => good.indexOf('\n', good.indexOf('\n--- ') + 1) + 1;
  const startOfPiece = (good: Buffer, index: number) => endOfHeader(good) + 16 + index * PIECE;

  test.each<[string, (good: Buffer) => Buffer]>([
    ['is cut in its header', (good) => good.subarray(0, 100)],
    ['is cut after its header', (good) => good.subarray(0, endOfHeader(good))],
    ['is cut between two pieces', (good) => good.subarray(0, startOfPiece(good, 2))],
    ['lacks its last byte', (good) => good.subarray(0, -1)],
    ['has a byte too many', (good) => Buffer.concat([good, Buffer.from('\n')])],
    ['has a bit flipped in its first line', (good) => flipped(good, 3)],
    ['has a bit flipped in its header', (good) => flipped(good, endOfHeader(good) - 10)],
    ['has a bit flipped in its middle', (good) => flipped(good, good.length >> 1)],
    [
      'has lost a piece',
      (good) =>
        Buffer.concat([
          good.subarray(0, startOfPiece(good, 1)),
          good.subarray(startOfPiece(good, 2)),
        ]),
    ],
  ])('if the backup %s', async (_, damage) => {
    const bad = await newFile(damage(readFileSync(file)));
    await expectRefusal([bad, '--identity', key!.file], /is damaged.*Nothing was changed/);
  });

  test('if the backup is in age’s text form', async () => {
    const text = await newFile(await age('--armor', '--recipient', key!.recipient, file));
    await expectRefusal([text, '--identity', key!.file], 'age --decrypt');
  });
});

test.each(['serve', 'backup'])('a mistyped recipient stops %s, and is named', async (name) => {
  const [mistyped, target] = [key!.recipient.slice(0, -1), await newFile()];
  const env = { ...storage, BACKUP_RECIPIENTS: `${spareKey!.recipient} ${mistyped}` };
  expect(await command(env, name === 'serve' ? [name] : [name, target])).toEqual({
    code: 1,
    output: expect.stringMatching(`^habit-journal: BACKUP_RECIPIENTS .* ${mistyped} is .*\n$`),
  });
  expect(existsSync(target)).toBe(false);
});

test('a command that lacks the setting says that what it wrote is plain', async () => {
  const env = { ...storage, BACKUP_RECIPIENTS: '' };
  for (const args of [
    ['backup', await newFile()],
    ['restore', file, '--force', '--identity', key!.file],
  ])
    expect((await command(env, args)).output).toContain('The backup is not encrypted');
});
