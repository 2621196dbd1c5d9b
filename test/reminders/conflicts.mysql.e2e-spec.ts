/**
 * The clock that these tests set must be the one that the application reads.
 * @jest-environment-options {"workerGlobals": ["Reflect", "Date"]}
 */

import { sql } from '../../scripts/mariadb.js';
import { times } from '../support/client.js';
import { sendDue, useReminding } from '../support/reminding.js';

const world = useReminding();
const run = (statements: string) => sql<any[]>(world.server.storage.DATABASE_URL, statements);

/** The first tries end as a write does that loses to another Galera node. A rollback leaves a sequence's count. */
function loseConflicts(event: string, count: number) {
  return run(
    `CREATE SEQUENCE tries;
     CREATE TRIGGER lose BEFORE ${event} FOR EACH ROW
       IF NEXTVAL(tries) <= ${count} THEN SIGNAL SQLSTATE 'HY000' SET MYSQL_ERRNO = 1213; END IF`,
  );
}

afterEach(() => run('DROP TRIGGER IF EXISTS lose; DROP SEQUENCE IF EXISTS tries'));

test.each([
  ['moving the reminder on', 'UPDATE ON reminders', 15],
  ['taking the delivery', 'UPDATE ON deliveries', 15],
  ['finishing the delivery', 'DELETE ON deliveries', 15],
  ['noting the success on the channel', 'UPDATE ON channels', 1000],
])('it comes once and on time though %s keeps losing conflicts', async (_, event, count) => {
  const { remind, inbox } = await world.personAt('2021-01-04T07:00Z');
  await remind({ time: '08:00' });
  await world.jumpTo('2021-01-04T07:59Z');
  await loseConflicts(event, count);
  await world.runUntil('2021-01-04T08:05Z', 1);
  expect(inbox.times).toEqual(['2021-01-04T08:00Z']);
});

test('two servers that keep the same channels busy send each once, and note it', async () => {
  const people = [];
  for (let count = 0; count < 4; count++) {
    const { user, inbox } = await world.personAt('2021-01-04T07:00Z');
    const reminders = times(100, () => ({ time: '08:00' }));
    await user.import(JSON.stringify({ ...(await user.get('/export')), reminders }));
    people.push({ user, inboxes: [inbox, await world.service.addTopic(user)] });
  }
  const replica = await world.startReplica();
  await world.jumpTo('2021-01-04T08:00Z');
  await Promise.all([sendDue(world.server), sendDue(replica)]);
  await replica.stop();
  expect(await run('SELECT * FROM deliveries')).toEqual([]);
  for (const { user, inboxes } of people) {
    expect(inboxes.map(({ received }) => received.length)).toEqual([100, 100]);
    expect(await user.list('/channels')).toMatchObject(
      times(2, () => ({ lastSuccessAt: '2021-01-04T08:00:00.000Z' })),
    );
  }
});
