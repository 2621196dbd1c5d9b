import { pluck, times, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

describe('the list of entries', () => {
  test('pages oldest first with order=asc, and refuses the cursor of the other order', async () => {
    const ids = pluck(
      await user.logMany(
        times(5, (day) => ({ occurredAt: `2024-01-0${1 + Math.floor(day / 2)}` })),
      ),
      'id',
    );
    expect(pluck(await user.list('/entries?order=asc&limit=2'), 'id')).toEqual(ids);
    const { links } = await user.get('/entries?limit=2');
    expect(await user.status('GET', `${links.next}&order=asc`)).toBe(422);
  });

  test('has the parents that include names, and no others', async () => {
    const entry = await user.log();
    const trigger = { id: entry.triggerId, name: 'Bored' };
    expect(await user.list('/entries')).toEqual([entry]);
    expect(await user.list('/entries?include=trigger')).toEqual([{ ...entry, trigger }]);
    expect(await user.list('/entries?include=behavior,trigger&only=trigger,behavior.name')).toEqual(
      [{ trigger, behavior: { name: 'Scroll' } }],
    );
  });

  test.each(['include=', 'include=user', 'include=trigger,', 'order=up'])(
    'refuses %s',
    async (option) => {
      expect(Object.keys((await user.send('GET', `/entries?${option}`)).body.errors)).toEqual([
        option.split('=')[0],
      ]);
    },
  );
});

test('paging is exact among equal instants, while entries are added', async () => {
  const user = await server.register();
  const stored = await user.logMany(
    times(120, (index) => ({ occurredAt: `2024-01-0${1 + Math.floor(index / 50)}`, mood: 'good' })),
  );
  expect((await user.get('/entries')).data).toHaveLength(50);
  const seen = [];
  for (let next = '/entries?limit=8&mood=good&only=id'; next;) {
    const page = await user.get(next);
    expect(page.data).toHaveLength(8);
    seen.push(...page.data);
    await user.logMany([{ mood: 'good' }, { occurredAt: '2020-01-01' }]);
    next = page.links.next;
  }
  expect(seen).toEqual(stored.toReversed().map(({ id }) => ({ id })));
});

test("one list refuses another's cursor", async () => {
  const user = await server.register();
  await user.logMany([{ triggerName: '1' }, { triggerName: '2' }]);
  const { links } = await user.get('/triggers?limit=1');
  expect(await user.status('GET', links.next.replace('triggers', 'entries'))).toBe(422);
});
