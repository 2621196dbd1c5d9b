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
