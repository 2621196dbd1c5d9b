import fc from 'fast-check';
import { awkwardText } from '../support/arbitraries.js';
import { PASSWORD, times, UNKNOWN_ID, type User } from '../support/client.js';
import { exampleRequest } from '../support/example-request.js';
import { apiRoutes, bodySchema, resolved } from '../support/openapi.js';
import { useServer } from '../support/server.js';
import { openChecksums } from '../support/storage.js';

const server = useServer();
const JSON_TYPE = { 'content-type': 'application/json' };
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);

describe('the cause is named', () => {
  let user: User;
  beforeAll(async () => {
    user = await server.register();
  });

  test.each([
    ['no body', '', JSON_TYPE, 400],
    ['broken JSON', '{"name":', JSON_TYPE, 400],
    ['Latin-1', Buffer.from('{"name":"é"}', 'latin1'), JSON_TYPE, 400],
    ['21 levels', `{"name":${nested(20)}}`, JSON_TYPE, 400],
    ['100,000 levels', nested(100_000), JSON_TYPE, 400],
    ['20 levels', `{"name":${nested(19)}}`, JSON_TYPE, 422],
    ['brackets in a string', `{"name":"\\"${'['.repeat(30)}"}`, JSON_TYPE, 201],
    ['a byte-order mark', '\uFEFF{"name":"marked"}', JSON_TYPE, 201],
    ['over 1 MiB', `{"name":"${'x'.repeat(2 ** 20)}"}`, JSON_TYPE, 413],
    ['a form', 'name=x', { 'content-type': 'application/x-www-form-urlencoded' }, 415],
    ['another charset', '{}', { 'content-type': 'application/json; charset=latin1' }, 415],
    ['gzip', '{}', { ...JSON_TYPE, 'content-encoding': 'gzip' }, 415],
    ['an array', '[]', JSON_TYPE, 422],
    ['null', 'null', JSON_TYPE, 422],
  ])('%s', async (_, body, headers, status) => {
    expect(await user.status('POST', '/triggers', Buffer.from(body), headers)).toBe(status);
  });

  test('a batch may be 16 MiB and no more', async () => {
    const padded = (mib: number) => Buffer.from(`[${' '.repeat(mib * 2 ** 20 - 2)}]`);
    expect(await user.status('POST', '/entries/batch', padded(16), JSON_TYPE)).toBe(201);
    expect(await user.status('POST', '/entries/batch', padded(17), JSON_TYPE)).toBe(413);
  });

  test('a flood of unknown fields hides no bad one', async () => {
    const flood = times(20_000, (index) => `"k${index}":0`).join();
    expect(
      await user.status('POST', '/entries', Buffer.from(`{${flood},"triggerId":1e999}`), JSON_TYPE),
    ).toBe(422);
  });

  test('an object with over 1,000 fields is refused whole', async () => {
    const errorsFor = async (count: number) => {
      const name = Object.fromEntries(times(count, (index) => [`k${index}`, 0]));
      return (await user.send('POST', '/triggers', { name })).body.errors;
    };
    expect(await errorsFor(1000)).toEqual({ name: ['must be a string'] });
    expect(await errorsFor(1001)).toEqual({ body: ['must hold no object with over 1000 fields'] });
  });

  test('one answer lists bad fields, a time out of range and unusable ids', async () => {
    const body = { triggerId: UNKNOWN_ID, behaviorId: 7, urge: 11, occurredAt: '1950-01-01' };
    const { links } = await user.log();
    for (const [method, path] of [
      ['POST', '/entries'],
      ['PUT', links.self],
      ['PATCH', links.self],
    ]) {
      const { errors } = (await user.send(method, path, body)).body;
      expect(Object.keys(errors).sort()).toEqual(['behaviorId', 'occurredAt', 'triggerId', 'urge']);
      expect(errors.behaviorId).toEqual(['must be a string']);
    }
  });

  test('a missing entry is a 404 whatever the body', async () => {
    expect(await user.status('PATCH', `/entries/${UNKNOWN_ID}`, { urge: 11 })).toBe(404);
  });

  test('every bad query parameter is listed at once', async () => {
    const { body } = await user.send('GET', '/entries?only=colour&limit=0&page=2');
    expect(Object.keys(body.errors).sort()).toEqual(['limit', 'only', 'page']);
  });

  test('every bad field is listed at once', async () => {
    const body =
      '{"name":" ","description":"a\\u0000","category":"x","id":"1","colour":1,"constructor":1,"__proto__":1}';
    const answer = await user.send('POST', '/triggers', Buffer.from(body), JSON_TYPE);
    expect(answer.body).toMatchObject({
      statusCode: 422,
      error: 'Unprocessable Entity',
      message: expect.stringContaining('id is read-only'),
    });
    expect(Object.entries(answer.body.errors).sort()).toEqual([
      ['__proto__', ['is not a known field']],
      ['category', ['must be one of time, place, emotion, people, action']],
      ['colour', ['is not a known field']],
      ['constructor', ['is not a known field']],
      ['description', ['must not contain the NUL character']],
      ['id', ['is read-only']],
      ['name', ['must not be empty']],
    ]);
  });

  test.each([
    { urge: 11 },
    { urge: 1.5 },
    { urge: '5' },
    { resisted: 'false' },
    { resisted: null },
    { triggerId: null },
    { reward: '\uD800' },
    { mood: ['good'] },
  ])('PATCH refuses %j', async (changes) => {
    const answer = await user.send('PATCH', (await user.log()).links.self, changes);
    expect(Object.keys(answer.body.errors)).toEqual(Object.keys(changes));
  });

  test.each([
    { timeZone: 'Mars/Olympus' },
    { timeZone: '+05:00' },
    { timeZone: 'local' },
    { timeZone: 'BST' },
    { timeZone: 'ist' },
    { timeZone: 'SystemV/AST4' },
    { timeZone: null },
    { dayStartHour: 13 },
    { username: 'ab' },
    { password: PASSWORD },
  ])('settings refuse %j', async (changes) => {
    expect(Object.keys((await user.send('PATCH', '/users/me', changes)).body.errors)).toEqual(
      Object.keys(changes),
    );
  });

  test.each([
    'limit=0',
    'limit=501',
    'limit=1&limit=2',
    'only=id&only=mood',
    'cursor=abc',
    'from=2024-02-30',
    'from=2024-02-02&to=2024-02-01',
    'resisted=1',
    'q=%00',
    'sort=x',
    '__proto__=x',
  ])('the query %s is refused', async (query) => {
    expect(Object.keys((await user.send('GET', `/entries?${query}`)).body.errors)).toEqual([
      query.split('=')[0],
    ]);
  });
});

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
beforeAll(async () => {
  // Wrong passwords are counted, and that is the one thing a refusal may change.
  state = await openChecksums(server.storage, 'login_failures');
});

test.each(apiRoutes)('$name never fails, and changes nothing when it refuses', async (route) => {
  const user = await server.register();
  const { id, day, body: example } = await exampleRequest(user, route);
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
