import { PASSWORD, UNKNOWN_ID, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;

beforeAll(async () => {
  user = await server.register();
});

async function refusalOf(method: string, path: string, body?: unknown) {
  return (await user.send(method, path, body)).body;
}

test('a refusal has a code and params beside its English', async () => {
  const { triggerId } = await user.log();
  expect(await refusalOf('DELETE', `/triggers/${triggerId}`)).toEqual({
    statusCode: 409,
    error: 'Conflict',
    message: 'It has 1 entry of yours. To delete those too, add ?cascade=true',
    code: 'stillHasEntries',
    params: { count: 1 },
  });
  expect(await refusalOf('GET', `/entries/${UNKNOWN_ID}`)).toMatchObject({
    message: 'No such entry',
    code: 'noSuchEntry',
  });
  expect((await server.anonymous.send('GET', '/triggers')).body).toMatchObject({
    message: 'A valid bearer token is required',
    code: 'notSignedIn',
  });
});

test('so has one that comes before any route', async () => {
  const broken = await user.send('POST', '/triggers', Buffer.from('{'), {
    'content-type': 'application/json',
  });
  expect(broken.body).toMatchObject({ message: 'The body is not valid JSON', code: 'bodyNotJson' });
  expect(await (await fetch(`${server.url}/docs`, { method: 'POST' })).json()).toMatchObject({
    message: 'POST is not allowed here, only GET, HEAD',
    code: 'methodNotAllowed',
    params: { method: 'POST', allowed: ['GET', 'HEAD'] },
  });
});

test.each([
  ['POST /triggers', {}, 'name', 'required', {}, 'is required'],
  [
    'POST /triggers',
    { name: 'x'.repeat(101) },
    'name',
    'tooLong',
    { max: 100 },
    'must be at most 100 characters long',
  ],
  [
    'POST /triggers',
    { name: 'x', colour: 1 },
    'colour',
    'unknownField',
    {},
    'is not a known field',
  ],
  [
    'POST /entries/batch',
    [{ triggerName: 'a', behaviorName: 'b', urge: 11 }],
    '0.urge',
    'notWholeNumberInRange',
    { min: 0, max: 10 },
    'must be a whole number from 0 to 10',
  ],
  [
    'POST /entries',
    { triggerId: UNKNOWN_ID, behaviorName: 'b' },
    'triggerId',
    'triggerNotUsable',
    {},
    'is not a trigger that you can use',
  ],
  [
    'POST /auth/register',
    { username: 'new', password: 'password1234' },
    'password',
    'commonPassword',
    {},
    'is among the most common passwords',
  ],
  [
    'GET /entries?from=2026-02-02&to=2026-02-01',
    undefined,
    'from',
    'laterThanTo',
    {},
    'must not be later than to',
  ],
  [
    'GET /entries?only=colour',
    undefined,
    'only',
    'unknownPath',
    { path: 'colour' },
    'has an unknown path: "colour"',
  ],
])('%s names the problem of a field (%#)', async (request, body, field, code, params, message) => {
  const [method, path] = request.split(' ');
  expect(await refusalOf(method!, path!, body)).toEqual({
    statusCode: 422,
    error: 'Unprocessable Entity',
    message: `${field} ${message}`,
    code: 'invalidInput',
    params: {},
    errors: { [field]: [message] },
    problems: [{ field, code, params, message }],
  });
});

test('a taken name and a wrong password have a code of their own, and name their field', async () => {
  await user.post('/triggers', { name: 'Taken' });
  expect(await refusalOf('POST', '/triggers', { name: 'Taken' })).toMatchObject({
    message: 'That name is already taken',
    code: 'nameTaken',
    problems: [{ field: 'name', code: 'alreadyTaken', message: 'is already taken' }],
  });
  const passwords = { currentPassword: 'not the right one', newPassword: `${PASSWORD} too` };
  expect(await refusalOf('PUT', '/users/me/password', passwords)).toMatchObject({
    message: 'currentPassword is wrong',
    code: 'wrongPassword',
    problems: [{ field: 'currentPassword', code: 'wrongPassword', message: 'is wrong' }],
  });
});

test('too many wrong passwords have a code', async () => {
  const { username } = await server.register();
  const logIn = () => server.anonymous.send('POST', '/auth/login', { username, password: 'wrong' });
  let answer = await logIn();
  expect(answer.body.code).toBe('wrongUsernameOrPassword');
  while (answer.status === 401) answer = await logIn();
  expect(answer.body).toMatchObject({
    message: 'Too many wrong passwords. Try again later.',
    code: 'tooManyWrongPasswords',
  });
});
