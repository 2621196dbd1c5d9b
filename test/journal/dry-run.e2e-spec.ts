import { randomUUID } from 'node:crypto';
import { type Client, times, type User } from '../support/client.js';
import { Device } from '../support/device.js';
import { exampleRequest } from '../support/example-request.js';
import { apiRoutes, type Route } from '../support/openapi.js';
import { startTestServer, type TestServer, useServer } from '../support/server.js';
import { openChecksums, query } from '../support/storage.js';

const QUOTA = 100_000;
const server = useServer({ QUOTA_MB: '0.1' });
const NAMES = { triggerName: 'Bored', behaviorName: 'Scroll' };

/** The same database, with no quota. */
let unlimited: TestServer;
/** Of all tables but the quota's running count, which no answer shows. */
let checksums: () => Promise<unknown>;
let user: User;

beforeAll(async () => {
  unlimited = await startTestServer({}, server.storage);
  checksums = await openChecksums(server.storage, 'usages');
});
beforeEach(async () => {
  user = await server.register();
});
// Frees the shared names of the examples.
afterEach(() =>
  query(server.storage, "UPDATE behaviors SET scope = id WHERE visibility = 'shared'"),
);

/** Takes the account past its quota with deletions, which only forgetting can free. */
async function fillWithHistory() {
  const rows = times(700, () => `('${user.id}', 'entry', '${randomUUID()}', 1, 1)`);
  const columns = 'userId, type, id, revision, deleted';
  await query(server.storage, `INSERT INTO changes (${columns}) VALUES ${rows.join()}`);
  await user.at(unlimited.url).log();
  expect((await user.get('/users/me/storage')).usedBytes).toBeGreaterThan(QUOTA);
}

async function fillWithEntries() {
  await user.at(unlimited.url).logMany(times(12, () => ({ description: 'é'.repeat(2500) })));
}

/** A request that changes something, where the document's example would find nothing to change. */
async function prepare(who: Client, route: Route) {
  const { path, body, id } = await exampleRequest(who, route);
  if (route.name === 'POST /import')
    return { path, body: Buffer.from('Date,Habit\n2026-03-01,Run') };
  if (route.method === 'DELETE' && /\/(archive|plan|skips\/.*)$/.test(path))
    await who.ok('PUT', path, path.endsWith('/plan') ? { behaviorName: 'Scroll' } : undefined);
  const hasEntries = /^DELETE \/(triggers|behaviors)\/\{id\}$/.test(route.name);
  return { path: hasEntries ? `${path}?cascade=true&trash=true` : path, body, id };
}

const routes = apiRoutes.filter(({ spec }) =>
  spec.parameters?.some(({ name }: any) => name === 'dryRun'),
);

test('every write to the journal takes dryRun', () => {
  const without = apiRoutes.filter((route) => route.method !== 'GET' && !routes.includes(route));
  expect(without.filter(({ name }) => !/ \/(auth|users\/me|channels)\b/.test(name))).toEqual([]);
});

describe.each([
  ['with room', () => Promise.resolve(), /^2/],
  ['that is full of history', fillWithHistory, /^2/],
  ['that is full of entries', fillWithEntries, /^(2|413)/],
])('in an account %s, a dry run changes no row, and foretells the outcome', (_, fill, outcome) => {
  test.each(routes.map((route) => [route.name, route] as const))('%s', async (_name, route) => {
    const { path, body } = await prepare(user.at(unlimited.url), route);
    await fill();
    const before = await checksums();
    const dryPath = `${path}${path.includes('?') ? '&' : '?'}dryRun=true`;
    const foretold = await user.status(route.method, dryPath, body);
    expect(await checksums()).toEqual(before);

    const status = await user.status(route.method, path, body);
    expect(String(status)).toMatch(outcome);
    expect(foretold < 300 || foretold).toBe(status < 300 || status);
  });
});

describe('a write that even forgetting the history cannot make room for', () => {
  test.each(['dryRun=true', ''])(
    'keeps it, and a smaller write then fits: "%s"',
    async (option) => {
      await fillWithHistory();
      const device = new Device(user);
      await device.catchUp();
      const batch = times(20, () => ({ ...NAMES, description: 'é'.repeat(2500) }));
      expect(await user.status('POST', `/entries/batch?${option}`, batch)).toBe(413);
      expect(await user.status('GET', `/sync?cursor=${device.cursor}`)).toBe(200);
      expect(await user.status('POST', '/entries', NAMES)).toBe(201);
    },
  );
});
