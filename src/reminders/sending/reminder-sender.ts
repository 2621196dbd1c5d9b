import { Injectable, Logger } from '@nestjs/common';
import pLimit from 'p-limit';
import { byId, groupBy } from '../../common/collections/groups.js';
import { letOthersRun } from '../../common/collections/pace.js';
import { pluck } from '../../common/collections/pick.js';
import { Database } from '../../database/database.js';
import type { Channel } from '../../database/entities/channel.entity.js';
import type { Delivery } from '../../database/entities/delivery.entity.js';
import type { User } from '../../database/entities/user.entity.js';
import { KeyedQueue } from '../../database/keyed-queue.js';
import type { Viewer } from '../../http/viewer.js';
import { ChannelsRepository } from '../../store/channels.repository.js';
import { RemindersRepository } from '../../store/reminders.repository.js';
import { UsersRepository } from '../../store/users.repository.js';
import { ANSWER_WITHIN_MS, Courier } from '../channels/courier.js';
import type { Message } from '../channels/message.js';
import { DeliveryResults } from './delivery-results.js';
import { MessageComposer } from './message-composer.js';
import { ReminderCounts } from './reminder-counts.js';
import { SECOND_TRY_AFTER_MS } from './reminder-queue.js';

/** A try must be over, and stored, before another replica may begin the second. */
const BEGIN_WITHIN_MS = SECOND_TRY_AFTER_MS - 3 * ANSWER_WITHIN_MS;

/** So that the server need not stand idle while MySQL answers. */
const PREPARED_TOGETHER = 4;

/** Sends the deliveries that this replica has taken. */
@Injectable()
export class ReminderSender {
  private readonly logger = new Logger(ReminderSender.name);
  /** A channel gets one message at a time, so one that hangs holds one socket. */
  private readonly channelTurns = new KeyedQueue();
  private readonly underWay = new Set<Promise<void>>();

  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly reminders: RemindersRepository,
    private readonly channels: ChannelsRepository,
    private readonly results: DeliveryResults,
    private readonly composer: MessageComposer,
    private readonly courier: Courier,
    private readonly counts: ReminderCounts,
  ) {}

  /** Resolves once they are on their way. It waits for no answer. */
  async begin(deliveries: Delivery[]): Promise<void> {
    const latest = Date.now() + BEGIN_WITHIN_MS;
    const userIds = pluck(deliveries, 'userId');
    const users = byId(
      await this.database.read((manager) => this.users.findByIds(manager, userIds)),
    );
    await pLimit(PREPARED_TOGETHER).map(
      groupBy(deliveries, ({ reminderId }) => reminderId).values(),
      async (ofOneReminder) => {
        await this.logFailure(this.beginReminder(ofOneReminder, users, latest));
        await letOthersRun();
      },
    );
  }

  /** Resolves once all that has begun has its answer, and that is stored. */
  async finished(): Promise<void> {
    await Promise.all(this.underWay);
  }

  private async beginReminder(
    deliveries: Delivery[],
    users: Map<string, User>,
    latest: number,
  ): Promise<void> {
    const first = deliveries[0] as Delivery;
    const user = users.get(first.userId);
    // A deleted account has taken its deliveries along.
    if (!user) return;
    const { message, channels } = await this.prepare(user, first);
    if (!message) this.counts.quiet++;
    for (const delivery of deliveries) {
      const channel = channels.get(delivery.channelId);
      const work = this.logFailure(
        message && channel
          ? this.send(delivery, channel, message, latest)
          : this.results.store(delivery),
      ).finally(() => this.underWay.delete(work));
      this.underWay.add(work);
    }
  }

  /** Anew for each try, so that what was done meanwhile stays quiet. */
  private prepare(
    user: User,
    { reminderId, day }: Delivery,
  ): Promise<{ message?: Message; channels: Map<string, Channel> }> {
    const viewer: Viewer = { ...user, scope: 'read', sessionId: null };
    return this.database.readAs(viewer, async (ctx) => {
      const [reminder] = await this.reminders.find(ctx, { id: reminderId });
      const message =
        reminder && !reminder.paused ? await this.composer.compose(ctx, reminder, day) : undefined;
      return { message, channels: byId(message ? await this.channels.findAll(ctx) : []) };
    });
  }

  private async send(
    delivery: Delivery,
    channel: Channel,
    message: Message,
    latest: number,
  ): Promise<void> {
    const outcome = await this.channelTurns.run(channel.id, async () =>
      Date.now() <= latest ? this.courier.send(channel, message) : undefined,
    );
    // Its channel was too slow with those before it. It is left to its second try, if it has one.
    if (!outcome) {
      if (delivery.wasTried) this.counts.late++;
      return;
    }
    this.counts[outcome.failure ? 'failed' : 'sent']++;
    await this.results.store(delivery, { channel, outcome });
  }

  private async logFailure(work: Promise<unknown>): Promise<void> {
    await work.catch((error: unknown) => {
      this.logger.error('could not send a reminder', error);
    });
  }
}
