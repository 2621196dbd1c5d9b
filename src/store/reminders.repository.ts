import { ConflictException, Injectable } from '@nestjs/common';
import { type EntityManager, In } from 'typeorm';
import { pluck } from '../common/collections/pick.js';
import { timestampAfter } from '../common/time/day.js';
import { EVERY_WEEKDAY, nextOccurrence, type UserCalendar } from '../common/time/recurrence.js';
import type { NewRecord } from '../database/entities/columns.js';
import type { Parent } from '../database/entities/entry.entity.js';
import {
  Reminder,
  type ReminderRecord,
  type ReminderSettings,
} from '../database/entities/reminder.entity.js';
import { User } from '../database/entities/user.entity.js';
import { noteEdit } from '../database/queries/growth.js';
import { insertRows } from '../database/queries/insert.js';
import type { Lock, Query } from '../database/queries/query.js';
import { run } from '../database/queries/run.js';
import { rowsOf, select, selectOwn } from '../database/queries/select.js';
import type { OwnerContext } from '../http/viewer.js';
import { ChangesRepository } from './changes.repository.js';
import { STORE_MESSAGES } from './store.messages.js';

export const MAX_REMINDERS = 200;

export type Subject = Pick<Reminder, 'triggerId' | 'behaviorId'>;
export type NewReminder = NewRecord & Subject & ReminderSettings;

type ReminderKey = { id: string } | { triggerId: string } | { behaviorId: string };
type Schedule = Pick<Reminder, 'userId' | 'id' | 'nextAt' | 'lastDate'>;

export function subjectOf(type: Parent, id: string): Subject {
  return { triggerId: null, behaviorId: null, [`${type}Id`]: id };
}

export function keyOfParent(type: Parent, id: string): ReminderKey {
  return type === 'trigger' ? { triggerId: id } : { behaviorId: id };
}

/** It keeps each reminder's `nextAt` in step. Lock a behavior first, with `findForUse`. */
@Injectable()
export class RemindersRepository {
  constructor(private readonly changes: ChangesRepository) {}

  /** By time of day. */
  find(ctx: OwnerContext, key?: ReminderKey, lock?: Lock): Promise<ReminderRecord[]> {
    const query = selectOwn(ctx, Reminder, 'r').whereEqual({ ...key });
    return recordsOf(query.orderBy('r.time').orderBy('r.id'), lock);
  }

  async insert(ctx: OwnerContext, reminders: NewReminder[]): Promise<void> {
    if (reminders.length === 0) return;
    const { viewer, manager } = ctx;
    const stored = await manager.countBy(Reminder, { userId: viewer.id });
    if (stored + reminders.length > MAX_REMINDERS) {
      throw new ConflictException(STORE_MESSAGES.tooManyReminders({ max: MAX_REMINDERS }));
    }
    const calendar = await this.calendarOf(ctx);
    await insertRows(manager, Reminder, reminders, (reminder) =>
      rowOf(scheduled({ ...reminder, userId: viewer.id, lastDate: null }, calendar)),
    );
    await this.noteUse(ctx, reminders);
  }

  /** For a restore or an import, which must not make anything come twice. Resolves to what it stored. */
  async insertUnlessCovered(ctx: OwnerContext, reminders: NewReminder[]): Promise<NewReminder[]> {
    if (reminders.length === 0) return [];
    const stored = await this.find(ctx);
    const uncovered = reminders
      // An export may hold an earlier version of one that is stored.
      .filter(
        (one) =>
          !stored.some((other) => other.createdAt === one.createdAt && isSameSubject(other, one)),
      )
      .map((one) => ({ ...one, weekdays: weekdaysNotCovered(one, stored) }))
      .filter(({ weekdays }) => weekdays.length > 0);
    await this.insert(ctx, uncovered);
    return uncovered;
  }

  /** `stored` must have been read with a lock. */
  async update(
    ctx: OwnerContext,
    stored: ReminderRecord,
    changes: Partial<Subject & ReminderSettings>,
  ): Promise<void> {
    let changed = { ...stored, ...changes, updatedAt: timestampAfter(stored.updatedAt) };
    // Whoever moves it to a later hour expects it then, even if it has come today.
    if (changed.time !== stored.time) changed.lastDate = null;
    // Any other edit must not cancel a reminder that is due this very minute.
    if (timingOf(changed) !== timingOf(stored))
      changed = scheduled(changed, await this.calendarOf(ctx));
    const { userId, id, ...columns } = rowOf(changed);
    await ctx.manager.update(Reminder, { userId, id }, columns);
    noteEdit(ctx.manager, Reminder, rowOf(stored), columns);
    await this.noteUse(ctx, [stored, changed]);
  }

  /** After a change of the viewer's zone, or of the hour at which their day starts. */
  async reschedule(ctx: OwnerContext): Promise<void> {
    const calendar = await this.calendarOf(ctx);
    for (const reminder of await this.find(ctx, undefined, 'FOR UPDATE'))
      await this.saveSchedule(ctx.manager, scheduled(reminder, calendar));
  }

  /** For a merge. Each keeps its place in the schedule, unless the other parent's cover all its days. */
  async move(ctx: OwnerContext, type: Parent, from: string, to: string): Promise<void> {
    const subject = subjectOf(type, to);
    const theirs = await this.find(ctx, keyOfParent(type, to));
    for (const stored of await this.find(ctx, keyOfParent(type, from), 'FOR UPDATE')) {
      const weekdays = weekdaysNotCovered({ ...stored, ...subject }, theirs);
      if (weekdays.length > 0) await this.update(ctx, stored, { ...subject, weekdays });
      else await this.delete(ctx, [stored]);
    }
  }

  async delete(ctx: OwnerContext, reminders: ReminderRecord[]): Promise<void> {
    if (reminders.length === 0) return;
    await ctx.manager.delete(Reminder, { userId: ctx.viewer.id, id: In(pluck(reminders, 'id')) });
    await this.noteUse(ctx, reminders);
  }

  /** For an account that is being deleted. */
  async deleteAll({ viewer, manager }: OwnerContext): Promise<void> {
    await manager.delete(Reminder, { userId: viewer.id });
  }

  /** For the scheduler: those of all users, the longest overdue first. */
  findDue(manager: EntityManager, limit: number, lock?: Lock): Promise<ReminderRecord[]> {
    const query = select(manager, Reminder, 'r')
      .useIndex('reminders_by_due')
      .where('r.nextAt <= :now', { now: Date.now() });
    return recordsOf(query.orderBy('r.nextAt').limit(limit), lock);
  }

  async saveSchedule(manager: EntityManager, schedule: Schedule): Promise<void> {
    await run(
      manager,
      'UPDATE reminders SET nextAt = :nextAt, lastDate = :lastDate WHERE userId = :userId AND id = :id',
      schedule,
    );
  }

  /** Not the viewer's own copy, which this very write may have outdated. */
  private calendarOf({ viewer, manager }: OwnerContext): Promise<UserCalendar> {
    return manager.findOneByOrFail(User, { id: viewer.id });
  }

  private noteUse(ctx: OwnerContext, subjects: Subject[]): Promise<void> {
    const behaviorIds = subjects.flatMap(({ behaviorId }) => behaviorId ?? []);
    return this.changes.noteUseOfBehaviors(ctx, behaviorIds);
  }
}

function scheduled(
  reminder: Omit<ReminderRecord, 'nextAt'>,
  calendar: UserCalendar,
): ReminderRecord {
  const nextAt = reminder.paused ? null : nextOccurrence(reminder, calendar, Date.now()).instant;
  return { ...reminder, nextAt };
}

function timingOf({ time, weekdays, paused }: ReminderSettings): string {
  return [time, bitsOf(weekdays), paused].join();
}

function isSameSubject(a: Subject, b: Subject): boolean {
  return a.triggerId === b.triggerId && a.behaviorId === b.behaviorId;
}

/** Those on which none of the others says the same at the same time. A paused one covers only its like. */
function weekdaysNotCovered(reminder: NewReminder, others: NewReminder[]): number[] {
  const covered = others
    .filter(
      (other) =>
        isSameSubject(other, reminder) &&
        other.time === reminder.time &&
        (reminder.paused || !other.paused),
    )
    .flatMap(({ weekdays }) => weekdays);
  return reminder.weekdays.filter((weekday) => !covered.includes(weekday));
}

function bitsOf(weekdays: number[]): number {
  return weekdays.reduce((bits, weekday) => bits | (1 << (weekday - 1)), 0);
}

function rowOf({ weekdays, ...columns }: ReminderRecord): Reminder {
  return { ...columns, weekdayBits: bitsOf(weekdays) };
}

async function recordsOf(query: Query<Reminder>, lock?: Lock): Promise<ReminderRecord[]> {
  return (await rowsOf(query, lock)).map(({ weekdayBits, ...columns }) => ({
    ...columns,
    weekdays: EVERY_WEEKDAY.filter((weekday) => weekdayBits & bitsOf([weekday])),
  }));
}
