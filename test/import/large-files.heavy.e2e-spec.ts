import { pluck, times, type User } from '../support/client.js';
import { zip } from '../support/importing.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

test('headers, blank rows and line breaks in cells do not count as entries', async () => {
  const header = 'date,cue,habit,note\n';
  const file = `Title\n${header}${'2024-01-01,a,b,"x\ny"\n\n'.repeat(200_000)}${header}`;
  const { body } = await user.import(file, 'dryRun=true');
  expect(body.created.entries).toBe(200_000);
});

test('the limit of a JSON file is on each list, not on all together', async () => {
  const list = (count: number) => `[${'{},'.repeat(count - 1)}{}]`;
  const { body } = await user.import(`{"triggers":${list(2)},"entries":${list(200_000)}}`);
  expect(body.errors).toEqual({ format: [expect.stringContaining('habit-journal')] });
});

test('an export of some megabytes comes back whole, plain or zipped', async () => {
  await user.logMany(
    times(3000, (index) => ({ description: `"é😀\\ ${index % 2500}`.repeat(30) })),
  );
  const exported = await user.get('/export');
  const text = JSON.stringify(exported);
  expect(text.length).toBeGreaterThan(2 * 2 ** 20);
  for (const file of [text, zip({ 'journal.json': text })]) {
    const other = await server.register();
    expect((await other.import(file)).status).toBe(200);
    const { entries } = await other.get('/export');
    expect(pluck(entries, 'description')).toEqual(pluck(exported.entries, 'description'));
  }
});

test("another user's reads are answered in the middle of an import's transaction", async () => {
  const other = await server.register();
  const queries = await server.queriesOf(async () => {
    const state = { running: true };
    const done = user
      .import(`date,cue,habit\n${'2024-01-01,a,b\n'.repeat(20_000)}`)
      .finally(() => (state.running = false));
    while (state.running) await other.get('/auth/tokens');
    expect((await done).status).toBe(200);
  });
  const order = queries
    .map(({ sql }) =>
      /INSERT INTO .entries/.test(sql) ? 'I' : sql.includes('api_tokens') ? 'r' : '',
    )
    .join('');
  expect(order).toMatch(/Ir+I/);
});

describe('a JSON file', () => {
  const file = (trigger: object, behavior: object) =>
    JSON.stringify({
      ...{ format: 'habit-journal', version: 2, entries: [] },
      triggers: [{ id: 't', name: 'Bored', ...trigger }],
      behaviors: [{ id: 'b', name: 'Walk', ...behavior }],
    });

  test('with too many former names is refused', async () => {
    const formerNames = times(100_001, String);
    expect((await (await server.register()).import(file({ formerNames }, {}))).status).toBe(413);
  });

  test('can fill the journal with days off, and then neither a file nor a PUT adds one', async () => {
    const user = await server.register();
    const skips = times(25_000, (day) => new Date(day * 86_400_000).toISOString().slice(0, 10));
    const behaviors = times(4, (index) => ({ id: `${index}`, name: `Habit ${index}`, skips }));
    expect(
      (await user.import(JSON.stringify({ ...JSON.parse(file({}, {})), behaviors }))).status,
    ).toBe(200);
    expect((await user.import(file({}, { skips: ['2024-01-01'] }))).status).toBe(413);
    expect(await user.status('PUT', `${(await user.log()).links.behavior}/skips/2024-01-01`)).toBe(
      422,
    );
  });
});
