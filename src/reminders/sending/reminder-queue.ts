import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { byId, groupBy } from '../../common/collections/groups.js';
import { pluck } from '../../common/collections/pick.js';
import { HOUR } from '../../common/time/day.js';
import { nextOccurrence, type UserCalendar } from '../../common/time/recurrence.js';
import { Database, type Work } from '../../database/database.js';
import type { Delivery } from '../../database/entities/delivery.entity.js';
import { ChannelsRepository } from '../../store/channels.repository.js';
import { RemindersRepository } from '../../store/reminders.repository.js';
import { UsersRepository } from '../../store/users.repository.js';
import { DeliveriesRepository } from './deliveries.repository.js';
import { ReminderCounts } from './reminder-counts.js';

/** What is this late is dropped. */
export const TOO_LATE_MS = HOUR;
/** A delivery that was taken and is still there by then gets its second and last try. */
export const SECOND_TRY_AFTER_MS = 90_000;

const AT_A_TIME = 100;

/**
 * Decides in the database what is sent, and by which replica. Each step looks before it writes, so
 * that a minute with nothing due costs two look-ups in an index, and no transaction.
 */
@Injectable()
export class ReminderQueue {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly reminders: RemindersRepository,
    private readonly channels: ChannelsRepository,
    private readonly deliveries: DeliveriesRepository,
    private readonly counts: ReminderCounts,
  ) {}

  /** Turns some due reminders into deliveries. Resolves to false if none was due. */
  async addDue(): Promise<boolean> {
    const due = await this.database.read((manager) => this.reminders.findDue(manager, 1));
    if (due.length === 0) return false;
    const late = await this.write((manager) => this.moveOn(manager));
    this.counts.late += late;
    return true;
  }

  /** Takes some deliveries for this replica. Resolves to undefined if none was ready. */
  async take(): Promise<Delivery[] | undefined> {
    const ready = await this.database.read((manager) => this.deliveries.findReady(manager, 1));
    if (ready.length === 0) return undefined;
    const now = Date.now();
    const isInTime = ({ dueAt }: Delivery): boolean => now - dueAt < TOO_LATE_MS;
    const taken = await this.write(async (manager) => {
      const deliveries = await this.deliveries.findReady(manager, AT_A_TIME, 'FOR UPDATE');
      const mayRepeat = (delivery: Delivery): boolean => !delivery.wasTried && isInTime(delivery);
      await this.deliveries.postpone(
        manager,
        deliveries.filter(mayRepeat),
        Date.now() + SECOND_TRY_AFTER_MS,
      );
      // Gone before their last try, so that no crash can bring about a third.
      await this.deliveries.delete(
        manager,
        deliveries.filter((delivery) => !mayRepeat(delivery)),
      );
      return deliveries;
    });
    const inTime = taken.filter(isInTime);
    this.counts.late += taken.length - inTime.length;
    return inTime;
  }

  /** Replicas want the same rows at the same moment, and to give up would make them a minute late. */
  private write<T>(work: Work<T>): Promise<T> {
    return this.database.write(work, { patient: true });
  }

  /** A reminder moves on in the transaction that queues it, so it is queued once. Resolves to how many were too late. */
  private async moveOn(manager: EntityManager): Promise<number> {
    const due = await this.reminders.findDue(manager, AT_A_TIME, 'FOR UPDATE');
    if (due.length === 0) return 0;
    const userIds = [...new Set(pluck(due, 'userId'))];
    const calendars = byId(await this.users.findByIds(manager, userIds));
    const now = Date.now();
    const inTime: Pick<Delivery, 'userId' | 'reminderId' | 'day' | 'dueAt'>[] = [];
    for (const reminder of due) {
      const { userId, id: reminderId } = reminder;
      const calendar = calendars.get(userId) as UserCalendar;
      // Not `nextAt`, which after days of downtime is not the latest one that fell due.
      const { instant: dueAt, day, date } = nextOccurrence(reminder, calendar, now - TOO_LATE_MS);
      if (dueAt > now) {
        await this.reminders.saveSchedule(manager, { ...reminder, nextAt: dueAt });
        continue;
      }
      const next = nextOccurrence({ ...reminder, lastDate: date }, calendar, now);
      await this.reminders.saveSchedule(manager, {
        ...reminder,
        nextAt: next.instant,
        lastDate: date,
      });
      inTime.push({ userId, reminderId, day, dueAt });
    }
    // Locked last: on Galera, another replica's write to a locked channel undoes this transaction.
    const channels = groupBy(
      await this.channels.lockThoseOf(manager, userIds),
      ({ userId }) => userId,
    );
    const deliveries = inTime.flatMap((fields) =>
      (channels.get(fields.userId) ?? []).map(({ id }) => ({
        ...fields,
        channelId: id,
        notBefore: fields.dueAt,
        wasTried: false,
      })),
    );
    await this.deliveries.save(manager, deliveries);
    return due.length - inTime.length;
  }
}
