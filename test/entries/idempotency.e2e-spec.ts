import { times, type User } from '../support/client.js';
import { useServer } from '../support/server.js';
import { query } from '../support/storage.js';

const server = useServer();
let user: User;

describe.each([
  ['/entries', (entry: object) => entry],
  ['/entries/batch', (entry: object) => [entry]],
])('an Idempotency-Key on %s', (path, wrap) => {
  const entry = { triggerName: 'a', behaviorName: 'b', description: 'very private' };
  const key = { 'idempotency-key': 'key-1' };
  beforeEach(async () => {
    user = await server.register();
  });

  test('stores once and gives one answer to simultaneous requests', async () => {
    const answers = await Promise.all(times(10, () => user.send('POST', path, wrap(entry), key)));
    for (const { status, body } of answers) expect([status, body]).toEqual([201, answers[0]!.body]);
    expect(await user.list('/entries')).toHaveLength(1);
  });

  /** Stores the entry under the key, deletes it again, and returns the first answer. */
  async function storeAndDelete() {
    const answer = await user.ok('POST', path, wrap(entry), key);
    const [stored] = await user.list('/entries');
    await user.ok('DELETE', `${stored.links.trigger}?cascade=true`);
    return answer;
  }

  test('repeats the first answer after a deletion, whatever the order of the fields', async () => {
    const first = await storeAndDelete();
    const reordered = { description: entry.description, behaviorName: 'b', triggerName: 'a' };
    expect(await user.ok('POST', path, wrap(reordered), key)).toEqual(first);
    expect(await user.list('/entries')).toEqual([]);
  });

  test('keeps no readable text of a deleted entry', async () => {
    await storeAndDelete();
    expect(
      JSON.stringify(await query(server.storage, 'SELECT * FROM idempotency_keys')),
    ).not.toContain('very private');
  });

  test('is not used up by a failure or a dry run', async () => {
    expect(await user.status('POST', path, wrap({ ...entry, urge: 99 }), key)).toBe(422);
    expect(await user.status('POST', `${path}?dryRun=true`, wrap({ ...entry, urge: 1 }), key)).toBe(
      204,
    );
    await user.ok('POST', path, wrap(entry), key);
  });

  test('is refused with another body', async () => {
    await user.ok('POST', path, wrap(entry), key);
    expect(
      (await user.send('POST', path, wrap({ ...entry, urge: 1 }), key)).body.errors,
    ).toHaveProperty('Idempotency-Key');
  });

  test('belongs to one user', async () => {
    await user.ok('POST', path, wrap(entry), key);
    const other = await server.register();
    expect(await other.status('POST', path, wrap({ ...entry, urge: 1 }), key)).toBe(201);
  });
});
