// For a file whose docblock has "Date" among its workerGlobals, so that the application reads this clock.
// Its dates must lie in the past: web-push checks a token's expiry against the real clock.
import { jest } from '@jest/globals';
import type { Env } from '../../scripts/built-server.js';
import { ReminderScheduler } from '../../src/reminders/sending/reminder-scheduler.js';
import { ReminderSender } from '../../src/reminders/sending/reminder-sender.js';
import type { User } from './client.js';
import { type MessageService, startMessageService } from './message-service.js';
import { startTestServer, type TestServer } from './server.js';
import { query } from './storage.js';

/** What a server does at each full minute, up to the last answer. */
export async function sendDue({ app }: TestServer) {
  await app.get(ReminderScheduler).sendDue();
  await app.get(ReminderSender).finished();
}

/** A server, a service that it may send to, and a clock that stands still until a test moves it. */
export function useReminding(env: Env = {}) {
  let now = 0;
  let users: User[] = [];

  /** An access token lasts for minutes. */
  async function renewTokens() {
    for (const user of users) {
      const { refreshToken } = user;
      const { status, body } = await user
        .at(world.server.url)
        .send('POST', '/auth/refresh', { refreshToken });
      if (status === 200)
        Object.assign(user, {
          url: world.server.url,
          token: body.accessToken,
          refreshToken: body.refreshToken,
        });
    }
  }

  const world = {
    server: {} as TestServer,
    service: {} as MessageService,

    /** Sets the clock, and registers someone who has a topic. */
    async personAt(time: string, settings: object = {}) {
      now = Date.parse(time);
      const user = await world.server.register(settings);
      users.push(user);
      const remind = (fields: object) => user.post('/reminders', fields);
      return { user, remind, inbox: await world.service.addTopic(user) };
    },

    /** The server looks for due reminders at each step on the way. */
    async runUntil(time: string, stepMinutes = 30) {
      while (now < Date.parse(time)) {
        now = Math.min(now + stepMinutes * 60_000, Date.parse(time));
        await sendDue(world.server);
      }
      await renewTokens();
    },

    /** With no look at all. */
    async jumpTo(time: string) {
      now = Date.parse(time);
      await renewTokens();
    },

    /** The server is off until then. */
    async restartAt(time: string, changes: Env = {}) {
      await world.server.stop();
      now = Date.parse(time);
      world.server = await world.startReplica(changes);
      await renewTokens();
    },

    startReplica(changes: Env = {}) {
      return startTestServer(
        { NOTIFY_HOSTS: world.service.host, ...env, ...changes },
        world.server.storage,
      );
    },
  };

  beforeAll(async () => {
    world.service = await startMessageService();
    world.server = await world.startReplica();
    now = Date.now();
    jest.spyOn(Date, 'now').mockImplementation(() => now);
  });
  afterEach(async () => {
    users = [];
    await query(world.server.storage, 'DELETE FROM reminders');
  });
  afterAll(() => jest.restoreAllMocks());
  return world;
}
