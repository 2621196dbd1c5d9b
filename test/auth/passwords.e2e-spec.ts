import { hash } from '@node-rs/argon2';
import { PASSWORD, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';
import { query } from '../support/storage.js';

const server = useServer();
let user: User;

const login = (password = PASSWORD, username = user.username) =>
  server.anonymous.send('POST', '/auth/login', { username, password });
const refresh = (refreshToken: string) =>
  server.anonymous.send('POST', '/auth/refresh', { refreshToken });
const statusWith = (token?: string) => user.as(token).status('GET', '/users/me');

describe('passwords', () => {
  test.each([
    'short',
    'password',
    'Password123',
    '12345678',
    '11111111',
    '987654321',
    '0987654321',
    '0123456789',
    'ABCDEFGH',
    'qwertyuiop',
    'Habit-Journal-2026!',
    'mydiary123',
    'x'.repeat(257),
  ])('the password %s is refused', async (password) => {
    const answer = await server.anonymous.send('POST', '/auth/register', {
      username: unique('new'),
      password,
    });
    expect(Object.keys(answer.body.errors)).toEqual(['password']);
  });

  test.each([
    ['NFC', 'NFD'],
    ['NFD', 'NFC'],
  ])('a password set in %s works in %s, also if it was hashed as sent', async (set, typed) => {
    const password = `crème brûlée ${'ế'.repeat(80)}`;
    const { id, username } = await server.register({ password: password.normalize('NFC') });
    expect((await login(password.normalize(typed), username)).status).toBe(200);
    await query(server.storage, 'UPDATE users SET passwordHash = ? WHERE id = ?', [
      await hash(password.normalize(set)),
      id,
    ]);
    for (const form of [set, typed])
      expect((await login(password.normalize(form), username)).status).toBe(200);
    expect((await login(password.replace('è', 'e'), username)).status).toBe(401);
  });

  test('a new password must not be the username', async () => {
    const username = unique('A rather long name');
    const registration = { username, password: username.toUpperCase() };
    const refused = await server.anonymous.send('POST', '/auth/register', registration);
    expect(refused.body.errors).toEqual({ password: ['must not be the same as the username'] });
    const change = { currentPassword: PASSWORD, newPassword: username };
    const { body } = await (
      await server.register({ username })
    ).send('PUT', '/users/me/password', change);
    expect(Object.keys(body.errors)).toEqual(['newPassword']);
  });
});

describe('logins', () => {
  beforeEach(async () => {
    user = await server.register();
  });

  test('a password change needs the old password', async () => {
    const change = { currentPassword: 'wrong', newPassword: 'something else entirely' };
    expect(await user.status('PUT', '/users/me/password', change)).toBe(401);
  });

  test('a password change ends every other login', async () => {
    const other = (await login()).body;
    const newPassword = 'something else entirely';
    await user.ok('PUT', '/users/me/password', { currentPassword: PASSWORD, newPassword });
    expect([
      await statusWith(user.token),
      await statusWith(other.accessToken),
      (await refresh(other.refreshToken)).status,
    ]).toEqual([200, 401, 401]);
  });

  test('after a password change, only the new password logs in', async () => {
    const newPassword = 'something else entirely';
    await user.ok('PUT', '/users/me/password', { currentPassword: PASSWORD, newPassword });
    expect([(await login()).status, (await login(newPassword)).status]).toEqual([401, 200]);
  });
});
