import { PASSWORD, pluck, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();

describe('only and exclude', () => {
  let user: User;
  let username: string;
  let id: string;
  beforeAll(async () => {
    user = await server.register();
    ({ username } = user);
    ({ id } = await user.log({ mood: 'good' }));
  });

  test('only keeps the dot paths that it names', async () => {
    expect(await user.get('/users/me?only=username,triggers.name')).toEqual({
      username,
      triggers: [{ name: 'Bored' }],
    });
    expect(await user.get('/users/me?only=behaviors.name')).toEqual({
      behaviors: [{ name: 'Scroll' }],
    });
    expect(await user.get('/users/me?only=triggers.behaviors.name')).toEqual({
      triggers: [{ behaviors: [{ name: 'Scroll' }] }],
    });
  });

  test('exclude wins over only', async () => {
    expect(await user.get('/users/me?only=username,id&exclude=id')).toEqual({ username });
  });

  test('exclude drops a path from one view and leaves it in the other', async () => {
    const journal = await user.get('/users/me?exclude=behaviors.triggers.entries');
    expect(journal.behaviors[0].triggers[0]).not.toHaveProperty('entries');
    expect(journal.triggers[0].behaviors[0].entries).toHaveLength(1);
  });

  test("only applies to each item of a page, and keeps the page's links", async () => {
    expect(await user.get('/entries?only=mood')).toEqual({
      data: [{ mood: 'good' }],
      links: expect.anything(),
    });
  });

  test('only can pick one link of a record', async () => {
    expect(await user.get(`/entries/${id}?only=links.self`)).toEqual({
      links: { self: `/api/v1/entries/${id}` },
    });
  });

  test('only applies to the user of a login, and keeps the tokens', async () => {
    const login = await server.anonymous.post('/auth/login?only=username', {
      username,
      password: PASSWORD,
    });
    expect([login.user, typeof login.accessToken]).toEqual([{ username }, 'string']);
  });

  test.each(['passwordHash', 'triggers.nope', 'username.length', 'constructor', ''])(
    'the unknown path "%s" is refused before anything is stored',
    async (path) => {
      const answer = await user.send('PATCH', `/users/me?exclude=${path}`, { dayStartHour: 3 });
      expect([answer.status, answer.body.errors]).toEqual([
        422,
        { exclude: [`has an unknown path: "${path}"`] },
      ]);
      expect((await user.get('/users/me')).dayStartHour).toBe(0);
    },
  );

  test('what is left out is not read from the database', async () => {
    const sqlOf = async (path: string) =>
      pluck(await server.queriesOf(() => user.get(path)), 'sql').join('\n');
    expect(await sqlOf('/users/me')).toMatch(/reward/);
    expect(await sqlOf('/users/me?only=username')).not.toMatch(/entries|triggers|behaviors/);
    expect(await sqlOf('/users/me?only=triggers.name')).not.toMatch(
      /entries|behaviors|description/,
    );
    expect(
      await sqlOf('/users/me?exclude=triggers.behaviors.entries,behaviors.triggers.entries'),
    ).not.toMatch(/reward|mood/);
    expect(await sqlOf('/triggers?exclude=behaviors')).not.toMatch(/entries/);
    expect(await sqlOf('/entries?only=mood')).not.toMatch(/reward|description/);
  });
});
