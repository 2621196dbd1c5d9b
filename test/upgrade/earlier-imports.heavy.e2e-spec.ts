import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { PASSWORD, type User } from '../support/client.js';
import { command } from '../support/command.js';
import { importingAs, journalOf } from '../support/importing.js';
import { startTestServer, useServer } from '../support/server.js';
import { newStorage } from '../support/storage.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'Europe/Berlin' });
});
const { imported } = importingAs(() => user);

// Release 0.1.0 imported each file as a user of its own, and then wrote the backup. Never edited.
describe('what release 0.1.0 imported', () => {
  const FOLDER = 'test/fixtures/imported-by-0.1.0';
  const CASES: any[] = JSON.parse(readFileSync(`${FOLDER}/files.json`, 'utf8'));
  const bytesOf = ({ text, base64 }: any) => text ?? Buffer.from(base64, 'base64');
  let old: Awaited<ReturnType<typeof startTestServer>>;
  beforeAll(async () => {
    const storage = await newStorage();
    await command(storage, ['restore', resolve(FOLDER, 'journal.backup')]);
    old = await startTestServer({}, storage);
  });
  const ownerOf = async (username: string) =>
    old.anonymous.as(
      (await old.anonymous.post('/auth/login', { username, password: PASSWORD })).accessToken,
    );

  test.each(CASES.map((one) => [one.name, one]))(
    '%s adds no entry to that journal',
    async (name, one) => {
      const owner = await ownerOf(name);
      const before = await journalOf(owner);
      expect(before.rows.length).toBeGreaterThan(0);
      expect((await owner.import(bytesOf(one), one.query)).body.created).toEqual({
        triggers: 0,
        behaviors: 0,
        entries: 0,
      });
      if (one.readsBetterNow) return;
      if (name === 'mapped headers') {
        // That release named the behavior "8000".
        const { rows } = await imported(bytesOf(one), one.query);
        expect(rows).toMatchObject([{ trigger: 'a', behavior: 'Steps', amount: 8000 }]);
        return;
      }
      const fields =
        'trigger behavior occurredAt description reward result mood urge resisted'.split(' ');
      const content = (rows: any[]) => rows.map((row) => fields.map((field) => row[field]));
      expect(content((await imported(bytesOf(one), one.query)).rows)).toEqual(content(before.rows));
    },
  );

  test('is followed through a rename', async () => {
    const [one] = CASES;
    const owner = await ownerOf(one.name);
    await owner.ok('PATCH', `/behaviors/${(await journalOf(owner)).rows[0].behaviorId}`, {
      name: 'Jog',
    });
    await owner.import(`${one.text}\n2024-03-01,Dawn,Run`);
    expect((await journalOf(owner)).days.at(-1)).toBe('2024-03-01 Jog');
  });
});
