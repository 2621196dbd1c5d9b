// Release 0.2.0 imported each file as a user of its own, answered for the user "goals", and then wrote
// the backup. Never edited.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { PASSWORD, pluck } from '../support/client.js';
import { command } from '../support/command.js';
import { journalOf } from '../support/importing.js';
import { naiveLostDays } from '../support/naive-goals.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { newStorage } from '../support/storage.js';

const FOLDER = 'test/fixtures/before-amounts';
const fixture = (name: string) => JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8'));

let server: TestServer;
beforeAll(async () => {
  const storage = await newStorage();
  await command(storage, ['restore', resolve(FOLDER, 'journal.backup')]);
  server = await startTestServer({}, storage);
});

async function logIn(username: string) {
  const { accessToken } = await server.anonymous.post('/auth/login', {
    username,
    password: PASSWORD,
  });
  return server.anonymous.as(accessToken);
}

test('every goal with no amount has the figures and the ETag that it had, whatever amounts its entries get', async () => {
  const user = await logIn('goals');
  const { answers, etags } = fixture('goals.json');
  const { behaviors, entries } = await user.get('/export');
  const hasDaysOff = (id: string) =>
    behaviors.find((one: any) => one.id === id).skips.length > 0 ||
    naiveLostDays(
      entries.filter((one: any) => one.behaviorId === id && !one.resisted),
      4,
    ).length > 0;
  const expectTheSame = async () => {
    for (const [path, rows] of Object.entries<any[]>(answers)) {
      const found = await user.list(path);
      expect(found).toMatchObject(
        rows.map((row, index) => {
          // In that release a day off could lower the strength, which was wrong.
          const isCorrected = hasDaysOff(row.behavior.id) && found[index].strength > row.strength;
          return isCorrected ? { ...row, strength: found[index].strength } : row;
        }),
      );
    }
  };
  await expectTheSame();
  for (const [path, etag] of Object.entries(etags))
    expect((await user.send('GET', path)).headers.get('etag')).toBe(etag);
  for (const [index, { id }] of entries.slice(0, 150).entries())
    await user.ok('PATCH', `/entries/${id}`, { amount: [0, 0.5, 20][index % 3] });
  await expectTheSame();
});

const EXPECTED: Record<string, { amounts: (number | null)[]; behaviors: object[] }> = {
  loop: {
    amounts: [null, 0.25, 2, 2.5, 3],
    behaviors: [
      { name: 'Beer', unit: 'bottles', goal: 'break', amount: 4, days: 7, since: '2024-01-02' },
      { name: 'Read', unit: null, goal: 'build', amount: null, times: 3, days: 7 },
      { name: 'Run', unit: 'km', goal: 'build', amount: 5, days: 1 },
      { name: 'Smoke', unit: 'cigarettes', goal: 'break', amount: 0 },
    ],
  },
  habitbull: {
    amounts: [null, 1, 30],
    behaviors: [{ name: 'Pages', unit: null }, { name: 'Run' }],
  },
  habitkit: { amounts: [1, 3], behaviors: [{ name: 'Water', goal: 'build', amount: 8 }] },
  'list of amounts': {
    amounts: [1, 2, 2.5, 3],
    behaviors: [{ name: 'Run', unit: 'km' }, { name: 'Water' }],
  },
  'list with done': { amounts: [0, 20], behaviors: [{ name: 'Read', unit: 'min', amount: 20 }] },
  'list of urges': { amounts: [2, 3], behaviors: [{ name: 'Smoke' }] },
  'list of minutes': { amounts: [30], behaviors: [{ name: 'Read', unit: 'minutes' }] },
  grid: {
    amounts: [null, 1, 8],
    behaviors: [{ name: 'Walk' }, { name: 'Water (glasses)', unit: 'glasses' }],
  },
  'list in Arabic digits': { amounts: [20], behaviors: [{ name: 'Read' }] },
  'own json': { amounts: [null], behaviors: [{ name: 'b' }] },
};

test.each<[string, any]>(fixture('files.json').map((one: any) => [one.name, one]))(
  'the %s that it imported adds no entry, gets its amounts, and keeps its results',
  async (name, { text, base64, query }) => {
    const user = await logIn(name);
    const file = text ?? Buffer.from(base64, 'base64');
    const before = await journalOf(user);
    const { body } = await user.import(file, query);
    expect(body.created).toEqual({ triggers: 0, behaviors: 0, entries: 0 });
    expect(body.warnings).not.toContainEqual(expect.stringContaining('differs'));

    const after = await journalOf(user);
    const { amounts, behaviors } = EXPECTED[name]!;
    expect(pluck(after.rows, 'amount').sort((a, b) => (a ?? -1) - (b ?? -1))).toEqual(amounts);
    expect(after.behaviors).toMatchObject(behaviors);
    expect(pluck(after.rows, 'result')).toEqual(pluck(before.rows, 'result'));
    expect((await user.import(file, query)).body.id).toBeNull();

    // This release reads a fresh file as the two imports did together.
    const newcomer = await server.register();
    await newcomer.import(file, query);
    const readings = ({ rows }: { rows: any[] }) =>
      rows.map(({ result, amount }) => `${result} ${amount}`).sort();
    expect(readings(await journalOf(newcomer))).toEqual(readings(after));

    if (body.id) await user.ok('DELETE', `/imports/${body.id}`);
    const undone = await journalOf(user);
    expect([undone.behaviors, pluck(undone.rows, 'amount')]).toEqual([
      before.behaviors,
      pluck(before.rows, 'amount'),
    ]);
    await user.ok('DELETE', `/imports/${(await user.list('/imports'))[0].id}`);
    expect(await journalOf(user)).toMatchObject({ rows: [], behaviors: [] });
  },
);
