import { PASSWORD, times, UNKNOWN_ID, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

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
