// These are refused before any transaction begins, so one database is enough.
import { request } from 'node:http';
import { zipSync } from 'fflate';
import { MAIN } from '../../scripts/built-server.js';
import type { User } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

const OVER = 100 * 2 ** 20 + 1;

test.each([
  ['announced', { 'content-length': String(OVER) }, 1],
  ['streamed', {}, OVER],
])('a body over 100 MiB, %s, gets 413 before it ends', async (_, headers, size) => {
  const upload = request(`${server.url}/api/v1/import`, {
    method: 'POST',
    headers: { ...headers, authorization: `Bearer ${user.token}` },
  });
  upload.write(Buffer.alloc(size, 'a'));
  const status = await new Promise((resolve, reject) =>
    upload
      .on('response', ({ statusCode }) => {
        resolve(statusCode);
      })
      .on('error', reject),
  );
  upload.destroy();
  expect(status).toBe(413);
});

test.each([
  ['rows', () => `date,cue,habit\n${'2024-01-01,a,b\n'.repeat(200_001)}`],
  [
    'activities',
    () => `full_date,mood,activities\n${`2024-01-01,good,${'a | '.repeat(1000)}\n`.repeat(201)}`,
  ],
  [
    'activities in bad rows',
    () => `full_date,mood,activities\n${`never,good,${'a | '.repeat(100_001)}\n`.repeat(2)}`,
  ],
  ['blank rows', () => `date,cue,habit\n${'\n'.repeat(1_100_000)}2024-01-01,a,b`],
  ['cells', () => `date,cue,habit${',x'.repeat(9997)}\n${`${','.repeat(9999)}1\n`.repeat(1000)}`],
  ['JSON entries', () => `{"entries":[${'{},'.repeat(200_001)}{}]}`],
  ['unpacked bytes', () => zipSync({ 'Habits.csv': Buffer.alloc(OVER) }, { level: 1 })],
])('too many %s get 413', async (_, file) => {
  expect((await user.import(file())).status).toBe(413);
});

const NOTE = 'word '.repeat(90);

test.each([
  ['spreadsheet', () => `date,cue,habit,note\n${`2024-01-01,a,b,${NOTE}\n`.repeat(200_001)}`],
  [
    'Daylio file',
    () =>
      `full_date,mood,activities,note\n${`2024-01-01,good,a | b,${NOTE}${NOTE}\n`.repeat(100_001)}`,
  ],
  ['JSON file', () => `{"entries":[${`{"description":"${NOTE}"},\n`.repeat(200_000)}{}]}`],
])(
  'a %s with one entry too many is refused by a server with no room for its text',
  async (_, file) => {
    const small = await spawnServer(server.storage, [
      process.execPath,
      '--max-old-space-size=120',
      MAIN,
    ]);
    expect((await user.at(small.url).import(file())).status).toBe(413);
    await small.stop();
  },
);
