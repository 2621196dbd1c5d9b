import { parse } from 'csv-parse/sync';
import { pluck, times, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();

const exported = async (user: User, format = 'json') =>
  (await user.send('GET', `/export?format=${format}`)).bytes;

describe('a JSON export', () => {
  let user: User;
  let unused: any;
  let theirs: any;
  let entry: any;
  beforeAll(async () => {
    user = await server.register({ timeZone: 'Asia/Tokyo' });
    unused = await user.post('/triggers', { name: 'Unused' });
    theirs = await (await server.register()).post('/behaviors', { name: unique('Theirs') });
    await user.ok('PUT', `${theirs.links.self}/goal`, { goal: 'break' });
    entry = await user.log({ occurredAt: '2024-01-01T01:00:00-03:30' });
  });

  test('is a download with a dated name', async () => {
    const { headers } = await user.send('GET', '/export');
    expect(headers.get('content-disposition')).toMatch(
      /^attachment; filename="?habit-journal-[\d-]+\.json"?$/,
    );
  });

  test('holds the settings, and triggers and behaviors that have no entries', async () => {
    const { id, createdAt, updatedAt } = unused;
    expect(await user.get('/export')).toMatchObject({
      format: 'habit-journal',
      version: 2,
      settings: { timeZone: 'Asia/Tokyo', dayStartHour: 0 },
      triggers: [{ name: 'Bored' }, { id, createdAt, updatedAt }],
      behaviors: [
        { name: 'Scroll', goal: null },
        { id: theirs.id, goal: 'break' },
      ],
    });
  });

  test('holds each entry as the API shows it, without links', async () => {
    expect((await user.get('/export')).entries).toEqual([{ ...entry, links: undefined }]);
  });

  test('leaves out the entries before "from"', async () => {
    expect((await user.get('/export?from=2024-01-02')).entries).toEqual([]);
  });
});

test('CSV opens in a spreadsheet, and no cell is a formula', async () => {
  const user = await server.register();
  const texts = ['=1+1', '+1', '-1', '@a', '\t=1', ' =1', "'=1"];
  await user.logMany(texts.map((text) => ({ description: text, triggerName: '=cmd' })));
  const file = await exported(user, 'csv');
  expect(file.toString()).toMatch(/^\uFEFFoccurredAt,trigger,behavior,.*\r\n/);
  const rows = parse<any>(file, { columns: true, bom: true });
  expect([pluck(rows, 'description'), rows[0].trigger]).toEqual([
    texts.map((text) => `'${text}`),
    "'=cmd",
  ]);
});

test('a download that is abandoned holds nothing up', async () => {
  const user = await server.register();
  await user.logMany(times(1000, () => ({ description: 'x'.repeat(10_000) })));
  for (let round = 0; round < 6; round++) {
    const response = await fetch(`${server.url}/api/v1/export`, {
      headers: { authorization: `Bearer ${user.token}`, 'accept-encoding': 'identity' },
    });
    await response.body!.cancel();
  }
  expect((await user.get('/export')).entries).toHaveLength(1000);
  expect(server.logged.join()).not.toContain('"error"');
});
