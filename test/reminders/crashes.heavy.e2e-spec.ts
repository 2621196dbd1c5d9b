import { waitFor } from '../../scripts/processes.js';
import { register } from '../support/client.js';
import { command, spawnServer } from '../support/command.js';
import { startMessageService } from '../support/message-service.js';
import { newStorage, query } from '../support/storage.js';

/** A server that is off, with a reminder that has just fallen due. */
async function withOneDue() {
  const service = await startMessageService();
  const env = { ...(await newStorage()), NOTIFY_HOSTS: service.host };
  const server = await spawnServer(env);
  const user = await register(server.url);
  const inbox = await service.addTopic(user);
  await user.post('/reminders', { time: new Date().toISOString().slice(11, 16) });
  await server.stop();
  await query(env, 'UPDATE reminders SET nextAt = 1');
  return { env, inbox, user };
}

test('a kill -9 during a send repeats it once, and a second one does not', async () => {
  const { env, inbox } = await withOneDue();
  inbox.hang();
  const waiting = [];
  for (const tries of [1, 2]) {
    const server = await spawnServer(env);
    await waitFor('the message', () => inbox.received.length === tries);
    await server.stop('SIGKILL');
    // As if the time for another try had come.
    await query(env, 'UPDATE deliveries SET notBefore = 1');
    waiting.push((await query(env, 'SELECT * FROM deliveries')).length);
  }
  await (await spawnServer(env)).stop();
  expect([waiting, inbox.received.length]).toEqual([[1, 0], 2]);
});

test('an orderly stop waits for the answer, so nothing is left to repeat', async () => {
  const { env, inbox } = await withOneDue();
  const server = await new Promise<Awaited<ReturnType<typeof spawnServer>>>((resolve) => {
    const starting = spawnServer(env);
    inbox.answer = (response) => {
      resolve(starting);
      setTimeout(() => response.end(), 500);
    };
  });
  await server.stop();
  expect(await query(env, 'SELECT * FROM deliveries')).toEqual([]);
});

test.each(['reset-password', 'end-logins'])(
  'user %s sends nothing, and ends the topics that an intruder may have added',
  async (name) => {
    const { env, inbox, user } = await withOneDue();
    const { code } = await command(env, ['user', name, user.username], 'another long phrase');
    expect([code, inbox.received, await query(env, 'SELECT * FROM channels')]).toEqual([0, [], []]);
  },
);
