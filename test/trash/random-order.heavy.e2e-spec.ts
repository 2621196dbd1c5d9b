import fc from 'fast-check';
import { PASSWORD } from '../support/client.js';
import { flatJournal } from '../support/device.js';
import { perform, randomWrite } from '../support/random-writes.js';
import { useServer } from '../support/server.js';

const server = useServer();

test('whatever is trashed, and in whatever order it is restored, the journal is as before', async () => {
  await (await server.register()).post('/behaviors', { name: 'Ash' });
  const building = randomWrite([
    'batch',
    'log by id',
    'import',
    'create',
    'merge',
    'archive',
    'goal',
    'limit',
    'unit',
    'skip',
    'plan',
    'plan',
  ]);
  const deleting = randomWrite(['trash entry', 'trash cascade', 'trash cascade']);
  let restored = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(building, { minLength: 12, maxLength: 20 }),
      fc.array(deleting, { minLength: 1, maxLength: 6 }),
      async (writes, deletions) => {
        const user = await server.register();
        for (const write of writes) await perform(user, write);
        const everything = async () => [
          await user.get('/export'),
          await user.get('/users/me'),
          await flatJournal(user),
        ];
        const before = await everything();
        for (const deletion of deletions) await perform(user, deletion);
        for (const deletion of deletions)
          restored += Number(await perform(user, { ...deletion, kind: 'restore' }));
        expect(await user.list('/trash')).toEqual([]);
        expect(await everything()).toEqual(before);
        await user.ok('DELETE', '/users/me', { password: PASSWORD });
      },
    ),
    { numRuns: 15, endOnFailure: true },
  );
  expect(restored).toBeGreaterThan(15);
});
