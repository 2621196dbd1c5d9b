import { join } from 'node:path';
import { type Client, PASSWORD, times, type User } from '../support/client.js';
import { command } from '../support/command.js';
import { addSecondFactor, codeOf, wrongCodeOf } from '../support/second-factor.js';
import { startTestServer, useServer } from '../support/server.js';
import { dump, newFolder, newStorage, query } from '../support/storage.js';

const server = useServer({ TRUST_PROXY: 'loopback' });
const NEW_PASSWORD = 'another long phrase';
let user: User;
let addresses = 0;
let here: Client;

const fromNewAddress = () =>
  server.anonymous.as(undefined, {
    'x-forwarded-for': `10.0.${++addresses >> 8}.${addresses % 256}`,
  });
const login = (code?: string, from = here, password = PASSWORD) =>
  from.send('POST', '/auth/login', { username: user.username, password, code });
const statusOf = async (...args: Parameters<typeof login>) => (await login(...args)).status;

beforeEach(async () => {
  user = await server.register();
  here = fromNewAddress();
});

test('it is in force only once a code has confirmed it', async () => {
  const wrong = await user.send('POST', '/auth/totp', { password: 'not the password' });
  expect([wrong.status, wrong.body.errors]).toEqual([401, { password: ['is wrong'] }]);
  expect(await user.status('POST', '/auth/totp', {})).toBe(422);
  expect(await user.status('POST', '/auth/totp/confirm', { code: '123456' })).toBe(409);

  const first = await user.post('/auth/totp', { password: PASSWORD });
  const { status, body } = await user.send('POST', '/auth/totp', { password: PASSWORD });
  expect([status, new URL(body.uri).searchParams.get('secret')]).toEqual([201, body.secret]);
  expect(body.secret).not.toBe(first.secret);
  expect(await user.status('POST', '/auth/totp/confirm', { code: wrongCodeOf(body.secret) })).toBe(
    401,
  );
  expect([await statusOf(), await statusOf('a code that is not needed')]).toEqual([200, 200]);

  await user.post('/auth/totp/confirm', { code: codeOf(body.secret) });
  expect(await statusOf()).toBe(401);
  expect(await user.get('/users/me/security')).toMatchObject({
    hasSecondFactor: true,
    recoveryCodesLeft: 10,
  });
  expect(await user.status('POST', '/auth/totp', { password: PASSWORD })).toBe(409);
  expect(await user.status('POST', '/auth/totp/confirm', { code: codeOf(body.secret, 1) })).toBe(
    409,
  );
});

test.each([
  [
    'after an hour',
    () =>
      query(server.storage, "UPDATE second_factors SET createdAt = '2000' WHERE userId = ?", [
        user.id,
      ]),
  ],
  [
    'after a new password',
    () =>
      user.ok('PUT', '/users/me/password', {
        currentPassword: PASSWORD,
        newPassword: NEW_PASSWORD,
      }),
  ],
])('one that was begun cannot be confirmed %s', async (_, meanwhile) => {
  const { secret } = await user.post('/auth/totp', { password: PASSWORD });
  await meanwhile();
  expect(await user.status('POST', '/auth/totp/confirm', { code: codeOf(secret) })).toBe(409);
});

test.each(['/auth/login', '/auth/browser/login'])(
  'without a valid code, %s gives nothing away',
  async (path) => {
    await user.log({ description: 'A secret' });
    const { secret, nextCode } = await addSecondFactor(user);
    const send = (code?: string, password = PASSWORD) =>
      here.send('POST', path, { username: user.username, password, code });
    for (const code of [undefined, '', wrongCodeOf(secret), '----']) {
      const { status, body, headers } = await send(code);
      expect([
        status,
        Object.keys(body),
        Object.keys(body.errors),
        headers.get('set-cookie'),
      ]).toEqual([
        401,
        ['statusCode', 'error', 'message', 'code', 'params', 'errors', 'problems'],
        ['code'],
        null,
      ]);
    }
    expect(await user.list('/auth/sessions')).toHaveLength(1);
    // Neither tells a stranger that there is a second factor, nor spends the code.
    expect((await send(nextCode, 'not the password')).body.errors).toBeUndefined();
    expect((await send(nextCode)).status).toBe(200);
  },
);

test('a code works once, also when two replicas get it at the same moment', async () => {
  const other = await startTestServer({}, server.storage);
  const { usedCode, nextCode, recoveryCodes } = await addSecondFactor(user);
  expect(await statusOf(usedCode)).toBe(401);
  for (const code of [nextCode, recoveryCodes[0]!]) {
    const racers = [here, fromNewAddress(), other.anonymous, other.anonymous];
    const statuses = await Promise.all(racers.map((from) => statusOf(code, from)));
    expect(statuses.sort()).toEqual([200, 401, 401, 401]);
  }
  await other.stop();
});

test('recovery codes are stored hashed, work as people copy them, and can be replaced', async () => {
  const { secret, recoveryCodes, nextCode } = await addSecondFactor(user);
  const stored = JSON.stringify(await dump(server.storage)).replaceAll('-', '');
  expect(recoveryCodes.filter((code) => stored.includes(code.replaceAll('-', '')))).toEqual([]);
  expect(await statusOf(recoveryCodes[0]!.toUpperCase().replaceAll('-', ' '))).toBe(200);
  expect((await user.get('/users/me/security')).recoveryCodesLeft).toBe(9);

  const someoneElses = await addSecondFactor(await server.register());
  expect(await statusOf(someoneElses.recoveryCodes[0])).toBe(401);

  expect(await user.status('POST', '/auth/totp/recovery-codes', { password: PASSWORD })).toBe(401);
  const renewed = await user.post('/auth/totp/recovery-codes', {
    password: PASSWORD,
    code: nextCode,
  });
  expect([await statusOf(recoveryCodes[1]), await statusOf(renewed.recoveryCodes[1])]).toEqual([
    401, 200,
  ]);
  expect(
    server.logged.filter((line) => line.includes(secret) || line.includes(recoveryCodes[0]!)),
  ).toEqual([]);
});

test('wrong codes are throttled, though each came with the right password', async () => {
  const { secret, nextCode } = await addSecondFactor(user);
  const statuses = [];
  for (let guess = 0; guess < 10; guess++) statuses.push(await statusOf(wrongCodeOf(secret)));
  const refused = await login(nextCode);
  expect([...statuses, refused.status]).toEqual([...times(10, () => 401), 429]);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(800);
  const removal = { password: PASSWORD, code: nextCode };
  expect(await user.status('DELETE', '/auth/totp', removal, here.headers)).toBe(429);
  expect(await statusOf(nextCode, fromNewAddress())).toBe(200);
});

test('after 100 wrong codes in a row, from however many addresses, only a recovery code works', async () => {
  const { secret, nextCode, recoveryCodes } = await addSecondFactor(user);
  await query(server.storage, 'UPDATE second_factors SET failures = 99 WHERE userId = ?', [
    user.id,
  ]);
  await login(wrongCodeOf(secret));
  expect((await login(nextCode, fromNewAddress())).body.message).toMatch(/must be a recovery code/);
  expect([await statusOf(recoveryCodes[0]), await statusOf(nextCode)]).toEqual([200, 200]);
});

test.each([true, false])(
  'adding and removing it with endOtherLogins: %s',
  async (endOtherLogins) => {
    const before = user.as((await login()).body.accessToken);
    const { nextCode, recoveryCodes } = await addSecondFactor(user, { endOtherLogins });
    const during = user.as((await login(nextCode)).body.accessToken);
    const expected = endOtherLogins ? 401 : 200;
    expect(await before.status('GET', '/entries')).toBe(expected);

    const remove = (password: string, code?: string) =>
      user.status('DELETE', '/auth/totp', { password, code, endOtherLogins });
    expect([
      await remove('not the password', recoveryCodes[0]),
      await remove(PASSWORD),
      await remove(PASSWORD, nextCode),
      await remove(PASSWORD, recoveryCodes[0]),
      await remove(PASSWORD, recoveryCodes[1]),
    ]).toEqual([401, 401, 401, 204, 409]);
    expect([await during.status('GET', '/entries'), await statusOf()]).toEqual([expected, 200]);
    expect(await user.get('/users/me/security')).toMatchObject({
      hasSecondFactor: false,
      recoveryCodesLeft: 0,
    });
  },
);

test('reset-password leaves it on, and a command of its own switches it off', async () => {
  const { nextCode } = await addSecondFactor(user);
  const reset = await command(
    server.storage,
    ['user', 'reset-password', user.username],
    NEW_PASSWORD,
  );
  expect(reset.output).toContain('Their second factor stays');
  expect(await statusOf(undefined, here, NEW_PASSWORD)).toBe(401);
  const { accessToken } = (await login(nextCode, here, NEW_PASSWORD)).body;

  const remove = () => command(server.storage, ['user', 'remove-second-factor', user.username]);
  expect((await remove()).code).toBe(0);
  expect(await user.as(accessToken).status('GET', '/entries')).toBe(401);
  expect(await statusOf(undefined, here, NEW_PASSWORD)).toBe(200);
  expect(await remove()).toEqual({
    code: 1,
    output: `habit-journal: ${user.username} has no second factor\n`,
  });
});

test('it works from a backup that is restored elsewhere, under another JWT_SECRET', async () => {
  const { usedCode, nextCode, recoveryCodes } = await addSecondFactor(user);
  const [file, storage] = [join(await newFolder(), 'backup'), await newStorage('sqlite')];
  await command(server.storage, ['backup', file]);
  await command(storage, ['restore', file]);
  const { anonymous } = await startTestServer({ JWT_SECRET: 'another secret '.repeat(3) }, storage);
  const statuses = [];
  for (const code of [undefined, usedCode, nextCode, recoveryCodes[0]])
    statuses.push(await statusOf(code, anonymous));
  expect(statuses).toEqual([401, 401, 200, 200]);
});

test('it goes with its account', async () => {
  await addSecondFactor(user);
  await user.ok('DELETE', '/users/me', { password: PASSWORD });
  expect(JSON.stringify(await dump(server.storage))).not.toContain(user.id);
});
