import { Injectable, Logger } from '@nestjs/common';
import DataLoader from 'dataloader';
import type { EntityManager } from 'typeorm';
import { byId, groupBy } from '../../common/collections/groups.js';
import { letOthersRun } from '../../common/collections/pace.js';
import { Database } from '../../database/database.js';
import type { Channel } from '../../database/entities/channel.entity.js';
import type { Delivery } from '../../database/entities/delivery.entity.js';
import { KeyedQueue } from '../../database/keyed-queue.js';
import { ChannelsRepository } from '../../store/channels.repository.js';
import { RemindersRepository } from '../../store/reminders.repository.js';
import { UsersRepository } from '../../store/users.repository.js';
import { ANSWER_WITHIN_MS, Courier, type Outcome } from '../channels/courier.js';
import type { Message } from '../channels/message.js';
import { DeliveriesRepository } from './deliveries.repository.js';
import { MessageComposer } from './message-composer.js';
import { ReminderCounts } from './reminder-counts.js';
import { SECOND_TRY_AFTER_MS, TOO_LATE_MS } from './reminder-queue.js';

/** A try must be over, and stored, before another replica may begin the second. */
const BEGIN_WITHIN_MS = SECOND_TRY_AFTER_MS - 3 * ANSWER_WITHIN_MS;

/** With no `attempt`, there was nothing to send. */
interface Result {
  delivery: Delivery;
  attempt?: { channel: Channel; outcome: Outcome };
}

/** Sends the deliveries that this replica has taken. */
@Injectable()
export class ReminderSender {
  private readonly logger = new Logger(ReminderSender.name);
  /** A channel gets one message at a time, so one that hangs holds one socket. */
  private readonly channelTurns = new KeyedQueue();
  private readonly underWay = new Set<Promise<void>>();
  /** Results that come together share a transaction, each of which waits for the disk. */
  private readonly results = new DataLoader<Result, null>(
    async (results) => {
      await this.database.write(async (manager) => {
        for (const result of results) await this.store(manager, result);
      });
      return results.map(() => null);
    },
    { cache: false, maxBatchSize: 100, batchScheduleFn: (store) => setTimeout(store, 20) },
  );

  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly reminders: RemindersRepository,
    private readonly channels: ChannelsRepository,
    private readonly deliveries: DeliveriesRepository,
    private readonly composer: MessageComposer,
    private readonly courier: Courier,
    private readonly counts: ReminderCounts,
  ) {}

  /** Resolves once they are on their way. It waits for no answer, and never fails. */
  async begin(deliveries: Delivery[]): Promise<void> {
    const latest = Date.now() + BEGIN_WITHIN_MS;
    for (const ofOneReminder of groupBy(deliveries, ({ reminderId }) => reminderId).values()) {
      await this.logFailure(this.beginReminder(ofOneReminder, latest));
      await letOthersRun();
    }
  }

  /** Resolves once all that has begun has its answer, and that is stored. */
  async finished(): Promise<void> {
    await Promise.all(this.underWay);
  }

  private async beginReminder(deliveries: Delivery[], latest: number): Promise<void> {
    const { message, channels } = await this.prepare(deliveries[0] as Delivery);
    if (!message) this.counts.quiet++;
    for (const delivery of deliveries) {
      const channel = channels.get(delivery.channelId);
      const work = this.logFailure(
        message && channel
          ? this.send(delivery, channel, message, latest)
          : this.results.load({ delivery }),
      ).finally(() => this.underWay.delete(work));
      this.underWay.add(work);
    }
  }

  /** Anew for each try, so that what was done meanwhile stays quiet. */
  private prepare({
    userId,
    reminderId,
    day,
  }: Delivery): Promise<{ message?: Message; channels: Map<string, Channel> }> {
    return this.database.readAs({ id: userId }, async (owner) => {
      const user = await this.users.findUnlessDeleted(owner);
      const [reminder] = await this.reminders.find(owner, { id: reminderId });
      if (!user || !reminder || reminder.paused) return { channels: new Map<string, Channel>() };
      const ctx = { ...owner, viewer: { ...user, scope: 'read' as const, sessionId: null } };
      return {
        message: await this.composer.compose(ctx, reminder, day),
        channels: byId(await this.channels.findAll(ctx)),
      };
    });
  }

  private async send(
    delivery: Delivery,
    channel: Channel,
    message: Message,
    latest: number,
  ): Promise<void> {
    const outcome = await this.channelTurns.run(channel.id, () =>
      this.courier.send(channel, message, latest),
    );
    this.counts[outcome.failure ? 'failed' : 'sent']++;
    await this.results.load({ delivery, attempt: { channel, outcome } });
  }

  private async store(manager: EntityManager, { delivery, attempt }: Result): Promise<void> {
    const viewer = { id: delivery.userId };
    if (attempt) await this.courier.record({ viewer, manager }, attempt.channel, attempt.outcome);
    const retryAt = attempt?.outcome.retryAt ?? 0;
    if (!attempt || !mayPass(attempt.outcome) || retryAt >= delivery.dueAt + TOO_LATE_MS)
      await this.deliveries.delete(manager, delivery);
    else if (retryAt > Date.now() + SECOND_TRY_AFTER_MS)
      await this.deliveries.postpone(manager, delivery, retryAt);
  }

  private async logFailure(work: Promise<unknown>): Promise<void> {
    await work.catch((error: unknown) => {
      this.logger.error('could not send a reminder', error);
    });
  }
}

/** Whether it failed for a reason that may be gone by the second try. */
function mayPass({ failure, status }: Outcome): boolean {
  return failure === 'no-answer' || status === 429 || (status ?? 0) >= 500;
}
