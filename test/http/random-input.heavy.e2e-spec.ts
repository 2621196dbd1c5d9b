import fc from 'fast-check';
import { awkwardText } from '../support/arbitraries.js';
import { exampleRequest } from '../support/example-request.js';
import { type MessageService, startMessageService } from '../support/message-service.js';
import { apiRoutes, bodySchema, resolved } from '../support/openapi.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { openChecksums } from '../support/storage.js';

const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);

const junk = fc.oneof(
  fc.constantFrom(
    null,
    true,
    -1,
    0,
    1.5,
    1e308,
    2 ** 53,
    '',
    '\0',
    '\uD800',
    'x'.repeat(10_001),
    [],
    {},
    { length: 1 },
    { toString: 1 },
    JSON.parse(nested(30)),
  ),
  fc.constantFrom(
    '9999-12-31',
    '0000-01-01',
    '9999-12-31T23:59:59-18:00',
    '0000-01-01T00:00Z',
    'true',
    '1e3',
    '99999999999999999999',
    'REVTQy8',
    '{"a":1}',
    'constructor',
  ),
  awkwardText,
  fc.jsonValue({ maxDepth: 2 }),
);

let state: Awaited<ReturnType<typeof openChecksums>>;
let server: TestServer;
let service: MessageService;
beforeAll(async () => {
  service = await startMessageService();
  server = await startTestServer({ NOTIFY_HOSTS: service.host });
  // Wrong passwords are counted, and that is the one thing a refusal may change.
  state = await openChecksums(server.storage, 'login_failures');
});

test.each(apiRoutes)('$name never fails, and changes nothing when it refuses', async (route) => {
  const user = await server.register();
  const { id, day, body: example } = await exampleRequest(user, route, service);
  const schema = bodySchema(route);
  const fields = Object.keys((resolved(schema?.items) ?? schema)?.properties ?? {});
  const parameters = route.spec.parameters
    .filter((p: any) => p.in === 'query')
    .map((p: any) => p.name);
  const name = (names: string[]) => fc.constantFrom(...names, ...names, 'unknown', '__proto__');
  const pairs = (names: string[]) => fc.array(fc.tuple(name(names), junk), { maxLength: 2 });
  const asText = (value: unknown) =>
    (typeof value === 'string' ? value : JSON.stringify(value)).slice(0, 500);

  const inPath = (value: unknown) => encodeURIComponent(asText(value ?? 'x').toWellFormed()) || 'x';

  let before = await state();
  await fc.assert(
    fc.asyncProperty(
      fc.oneof({ weight: 5, arbitrary: fc.constant(id) }, junk),
      fc.oneof({ weight: 2, arbitrary: fc.constant(day) }, junk),
      fc.oneof(fc.constant([]), pairs(parameters)),
      pairs(fields),
      fc.option(junk, { freq: 2, nil: undefined }),
      async (pathId, pathDay, query, changes, wholeBody) => {
        const changed = Object.fromEntries([
          ...Object.entries([example ?? {}].flat()[0]),
          ...changes,
        ]);
        const body = wholeBody ?? (Array.isArray(example) ? [changed] : changed);
        const search = new URLSearchParams(
          query.map(([key, value]): [string, string] => [key, asText(value)]),
        );
        const path = route.path.replace('{id}', inPath(pathId)).replace('{day}', inPath(pathDay));
        const { status } = await user.send(
          route.method,
          `${path}?${search}`,
          route.method === 'GET' ? undefined : body,
        );
        expect(status).toBeLessThan(500);
        if (route.method === 'GET') return;
        const after = await state();
        if (status >= 400) expect(after).toEqual(before);
        before = after;
      },
    ),
    { numRuns: 40 },
  );
  expect(await state()).toEqual(before);
});
