import fc from 'fast-check';
import { awkwardText } from '../support/arbitraries.js';
import { pluck, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'America/New_York' });
});

describe('text', () => {
  test.each([
    ['Café', 'CAFÉ', 409],
    ['Café', ' Cafe\u0301 ', 409],
    ['Скука', 'СКУКА', 409],
    ['οδός', 'ΟΔΌΣ', 409],
    ['Straße', 'STRASSE', 409],
    ['Café', 'Cafe', 201],
    ['🍕', '🍔', 201],
    ['sık', 'sik', 201],
    ['İçki', 'içki', 409],
    ['a', 'ａ', 201],
    ['a', 'a\u200B', 201],
  ])('after the name %s, %s gets %i', async (first, second, status) => {
    await user.post('/triggers', { name: first });
    expect(await user.status('POST', '/triggers', { name: second })).toBe(status);
  });

  test('names are trimmed, normalised, and in one order in every list', async () => {
    const names = ['a', 'a\tb', 'a b', 'B', 'é', '\uFF5A', '🍕'];
    await user.logMany(
      names
        .toReversed()
        .map((name) => ({ triggerName: ` ${name.normalize('NFD')}\n`, behaviorName: name })),
    );
    const journal = await user.get('/users/me');
    for (const list of [
      journal.triggers,
      journal.behaviors,
      await user.list('/triggers?limit=1'),
      await user.list('/behaviors?limit=2&mine=true'),
    ]) {
      expect(pluck(list, 'name')).toEqual(names);
    }
  });

  test('free text comes back exactly as sent', async () => {
    await fc.assert(
      fc.asyncProperty(awkwardText, async (text) => {
        const { links } = await user.log({ description: text, reward: text });
        expect(await user.get(links.self)).toMatchObject({ description: text, reward: text });
      }),
    );
  });

  test.each(['🍕', '\uFE0F', 'ﬃ', '\u{1D160}'])(
    'lengths count code points of %s',
    async (character) => {
      const full = {
        description: character.repeat(10_000),
        reward: character.repeat(1000),
        result: character.repeat(1000),
      };
      expect(await user.get((await user.log(full)).links.self)).toMatchObject(full);
      expect(
        await user.status('POST', '/triggers', { name: 'x', description: character.repeat(1001) }),
      ).toBe(422);
      const longest = character.normalize('NFC') === character ? 100 : 33;
      expect(
        await user.status('POST', '/triggers', {
          name: character.repeat(longest),
          description: full.reward,
        }),
      ).toBe(201);
      expect(await user.status('POST', '/triggers', { name: character.repeat(longest + 1) })).toBe(
        422,
      );
    },
  );

  test('enum values take any letter case', async () => {
    expect((await user.log({ mood: 'GoOd' })).mood).toBe('good');
    expect(await user.list('/entries?mood=GOOD')).toHaveLength(1);
  });
});
