import { useServer } from '../support/server.js';

const server = useServer();

test('an account has no language until it is given one, and can have none again', async () => {
  const user = await server.register();
  const languageAfter = async (changes: object) => {
    await user.ok('PATCH', '/users/me', changes);
    return (await user.get('/users/me')).language;
  };
  expect(await languageAfter({ weekStart: 7 })).toBeNull();
  expect(await languageAfter({ language: 'zh-Hans' })).toBe('zh-Hans');
  expect(await languageAfter({ dayStartHour: 4 })).toBe('zh-Hans');
  expect(await languageAfter({ language: null })).toBeNull();
});

test('it can be given on registering, also one that the app has no words for', async () => {
  const user = await server.register({ language: 'fa-IR' });
  expect((await user.get('/users/me')).language).toBe('fa-IR');
});

test.each(['', 'en_US', 'en-US@posix', '<b>', `en-${'abcdefgh-'.repeat(5)}a`, 5])(
  '%j is refused',
  async (language) => {
    const user = await server.register({ language: 'de' });
    const { status, body } = await user.send('PATCH', '/users/me', { language });
    expect([status, Object.keys(body.errors)]).toEqual([422, ['language']]);
    expect((await user.get('/users/me')).language).toBe('de');
  },
);

test('an error is in English, whatever the account and the request ask for', async () => {
  const user = await server.register({ language: 'de' });
  const { body } = await user.send('POST', '/triggers', {}, { 'Accept-Language': 'de' });
  expect(body).toMatchObject({ message: 'name is required', problems: [{ code: 'required' }] });
});
