import assert from 'node:assert/strict';
import { createECDH, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { DAY, MINUTE, timestamp } from '../src/common/time/day.js';
import { formatTimeOfDay } from '../src/common/time/recurrence.js';
import type { Database } from '../src/database/database.js';
import { Channel } from '../src/database/entities/channel.entity.js';
import { newRecord } from '../src/database/entities/columns.js';
import { newId } from '../src/database/entities/new-id.js';
import { Reminder } from '../src/database/entities/reminder.entity.js';
import { insertRows } from '../src/database/queries/insert.js';
import { DeliveriesRepository } from '../src/reminders/sending/deliveries.repository.js';
import { ReminderCounts } from '../src/reminders/sending/reminder-counts.js';
import { ReminderQueue } from '../src/reminders/sending/reminder-queue.js';
import { ChangesRepository } from '../src/store/changes.repository.js';
import { ChannelsRepository } from '../src/store/channels.repository.js';
import { RemindersRepository } from '../src/store/reminders.repository.js';
import { UsersRepository } from '../src/store/users.repository.js';
import { type Contender, memoryOf, ms, race, ratio, report } from './measure.js';
import { type Account, times } from './seed.js';
import type { NewWorld, World } from './world.js';

const USERS = 10_000;
/** About what a push service on another continent takes. */
const ANSWER_AFTER_MS = 150;

interface Service {
  host: string;
  /** When each request to /push came. Those to /hang are never answered. */
  arrivals: number[];
}

async function startService(world: World): Promise<Service> {
  const arrivals: number[] = [];
  const server = createServer((request, response) => {
    if (request.url === '/hang') return;
    if (request.url === '/push') arrivals.push(Date.now());
    setTimeout(() => response.writeHead(201).end(), ANSWER_AFTER_MS);
  });
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 2000 }), 'listening');
  world.onEnd(() => {
    server.closeAllConnections();
    return once(server.close(), 'close');
  });
  return { host: `127.0.0.1:${(server.address() as AddressInfo).port}`, arrivals };
}

/** In turn for a weekly goal, for a trigger with a plan, and for the day. */
function reminderOf(
  { id, triggerIds, behaviorIds }: Account,
  index: number,
  nextAt: number,
): Reminder {
  return {
    ...newRecord(),
    userId: id,
    behaviorId: index % 3 === 0 ? (behaviorIds[1] as string) : null,
    triggerId: index % 3 === 1 ? (triggerIds[0] as string) : null,
    time: formatTimeOfDay(nextAt % DAY),
    weekdayBits: 0b111_1111,
    discreet: false,
    paused: false,
    nextAt,
    lastDate: null,
  };
}

function addChannels(world: World, accounts: Account[], address: string): Promise<void> {
  const publicKey = createECDH('prime256v1').generateKeys('base64url');
  const secret = randomBytes(16).toString('base64url');
  const unused = {
    lastSuccessAt: null,
    lastFailureAt: null,
    lastFailure: null,
    lastFailureStatus: null,
  };
  const common = {
    type: 'webpush',
    sessionId: null,
    appUrl: null,
    address,
    publicKey,
    secret,
  } as const;
  return world.withDatabase((database) =>
    database.write((manager) =>
      insertRows(manager, Channel, accounts, ({ id: userId }): Channel => ({
        userId,
        id: newId(),
        createdAt: timestamp(),
        ...common,
        ...unused,
      })),
    ),
  );
}

function setReminders(database: Database, reminders: Reminder[]): Promise<void> {
  return database.write(async (manager) => {
    await manager.query('DELETE FROM reminders');
    await insertRows(manager, Reminder, reminders, (reminder) => reminder);
  });
}

export async function remindersAtOnce(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(...times(USERS, () => 30));
  const [service, other] = [await startService(world), await startService(world)];
  await addChannels(world, world.accounts, `http://${service.host}/push`);

  const measure = async (name: string): Promise<void> => {
    await world.restart({ NOTIFY_HOSTS: `${service.host},${other.host}` });
    const dueAt = Math.ceil((Date.now() + 10_000) / MINUTE) * MINUTE;
    const reminders = world.accounts.map((account, index) => reminderOf(account, index, dueAt));
    await world.withDatabase((database) => setReminders(database, reminders));
    service.arrivals.length = 0;
    await sleep(dueAt - Date.now());
    let longestRead = 0;
    while (service.arrivals.length < USERS && Date.now() < dueAt + 5 * MINUTE) {
      longestRead = Math.max(longestRead, (await world.call(0, '/entries?limit=1')).ms);
      await sleep(50);
    }
    assert.equal(service.arrivals.length, USERS);
    report(
      name,
      `the last after ${((Math.max(...service.arrivals) - dueAt) / 1000).toFixed(1)} s`,
      `peak ${memoryOf(world.server, 'VmHWM')} MB`,
      `another user's longest read ${longestRead.toFixed(0)} ms`,
    );
  };
  await measure(`${USERS} due in one minute`);
  for (const path of ['answer', 'hang']) {
    await world.withDatabase((database) =>
      database.write((manager) =>
        manager.query("DELETE FROM channels WHERE address NOT LIKE '%/push'"),
      ),
    );
    await addChannels(world, world.accounts.slice(0, 100), `http://${service.host}/${path}`);
    await addChannels(world, world.accounts.slice(100, 1000), `http://${other.host}/${path}`);
    await measure(`beside 1000 channels that ${path}`);
  }
}

export async function noReminderDue(newWorld: NewWorld): Promise<void> {
  const withStored = async <T>(
    count: number,
    work: (look: Contender) => Promise<T>,
  ): Promise<T> => {
    const world = await newWorld(...times(Math.ceil(count / 200), () => 0));
    return world.withDatabase(async (database) => {
      const later = (index: number): number => Date.now() + (60 + (index % 1000)) * MINUTE;
      await setReminders(
        database,
        times(count, (index) =>
          reminderOf(world.account(Math.floor(index / 200)), index, later(index)),
        ),
      );
      const changes = new ChangesRepository();
      const reminders = new RemindersRepository(changes);
      const users = new UsersRepository(changes, reminders);
      const queue = new ReminderQueue(
        database,
        users,
        reminders,
        new ChannelsRepository(),
        new DeliveriesRepository(),
        new ReminderCounts(),
      );
      return work(async () => {
        const start = performance.now();
        assert.ok(!(await queue.addDue()) && !(await queue.take()));
        return performance.now() - start;
      });
    });
  };
  const { few, many } = await withStored(100, (few) =>
    withStored(100_000, (many) => race(2000, { few, many })),
  );
  report('none due among 100000', ms(many), `among 100 ${ms(few)}`, ratio(many, few));
}
