import fc from 'fast-check';
import { unique } from '../support/client.js';
import { Device, flatJournal } from '../support/device.js';
import { KINDS, perform, randomWrite } from '../support/random-writes.js';
import { useServer } from '../support/server.js';

const server = useServer();

test('under random writes, with pages in between, each device ends with exactly the journal', async () => {
  const step = fc.record({
    writer: fc.constantFrom('phone', 'laptop', 'phone', 'laptop', 'both', 'neighbour'),
    writes: fc.tuple(randomWrite(), randomWrite()),
    reader: fc.nat(3),
    limit: fc.integer({ min: 1, max: 4 }),
  });
  const accepted = new Set<string>();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 70, maxLength: 90 }), async (steps) => {
      const [user, neighbour] = [await server.register(), await server.register()];
      await neighbour.post('/behaviors', { name: unique('Shared') });
      const { token } = await user.post('/auth/tokens', { name: 'Laptop', scope: 'write' });
      const [phone, laptop] = [user, user.as(token)];
      const devices = [new Device(phone), new Device(laptop)];
      const writers = {
        phone: [phone],
        laptop: [laptop],
        both: [phone, laptop],
        neighbour: [neighbour],
      };
      for (const [index, { writer, writes, reader, limit }] of steps.entries()) {
        const running = writers[writer].map(async (client, turn) => {
          if (await perform(client, writes[turn]!)) accepted.add(writes[turn]!.kind);
        });
        await Promise.all([...running, devices[reader]?.pull(limit)]);
        // Also along the way, since a later write to a record would hide a missed one.
        if (index % 5 === 0) expect(await devices[0]!.catchUp(3)).toEqual(await flatJournal(user));
      }
      const journal = await flatJournal(user);
      for (const device of [...devices, new Device(user)])
        expect(await device.catchUp(5)).toEqual(journal);
      expect(await new Device(neighbour).catchUp()).toEqual(await flatJournal(neighbour));
    }),
    { numRuns: 6, endOnFailure: true },
  );
  expect(KINDS.filter((kind) => !accepted.has(kind))).toEqual([]);
});
