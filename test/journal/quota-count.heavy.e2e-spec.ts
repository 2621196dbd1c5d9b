import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import type { User } from '../support/client.js';
import { perform, randomWrite } from '../support/random-writes.js';
import { useServer } from '../support/server.js';
import { query } from '../support/storage.js';

const server = useServer({ QUOTA_MB: '100' });
const NAMES = { triggerName: 'Bored', behaviorName: 'Scroll' };

const used = async (who: User) => (await who.get('/users/me/storage')).usedBytes;

test('the running count is never below what is stored, whatever is written', async () => {
  const names = ['Ash', 'B'.repeat(100), '杉'.repeat(100)];
  const slackOf = async (one: User) => {
    const [usage] = await query(server.storage, 'SELECT bytes FROM usages WHERE userId = ?', [
      one.id,
    ]);
    const stored = await used(one);
    // Without the slack that earlier writes left, which would hide one that counts too little.
    await query(server.storage, 'UPDATE usages SET bytes = ? WHERE userId = ?', [stored, one.id]);
    return usage.bytes - stored;
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(randomWrite(undefined, names), { minLength: 60, maxLength: 60 }),
      async (writes) => {
        const one = await server.register();
        await one.ok('POST', '/entries', NAMES, { 'idempotency-key': randomUUID() });
        expect(await slackOf(one)).toBeGreaterThanOrEqual(0);
        for (const write of writes) {
          if (await perform(one, write))
            expect([write.kind, (await slackOf(one)) >= 0]).toEqual([write.kind, true]);
        }
      },
    ),
    { numRuns: 3, endOnFailure: true },
  );
});
