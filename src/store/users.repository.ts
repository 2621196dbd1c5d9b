import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { ChangesRepository } from './changes.repository.js';
import { newRecord } from '../database/entities/columns.js';
import { User } from '../database/entities/user.entity.js';
import { deleteOwnRows } from '../database/queries/many-rows.js';
import { countAffected } from '../database/queries/run.js';
import { rowsAmong, rowsOf, select } from '../database/queries/select.js';
import type { OwnerContext } from '../http/viewer.js';
import { timestamp } from '../common/time/day.js';
import { RemindersRepository } from './reminders.repository.js';
import { usernameKeyOf } from './usernames.js';

export type NewUser = Pick<
  User,
  'username' | 'passwordHash' | 'timeZone' | 'dayStartHour' | 'weekStart'
> &
  Partial<Pick<User, 'language'>>;

/** Besides the entries, these can have a row for each entry that a user ever made. */
const LONG_TABLES = [
  'trashed_entries',
  'trashed_parents',
  'trash_items',
  'changes',
  'revisions',
  'imported_records',
];

@Injectable()
export class UsersRepository {
  constructor(
    private readonly changes: ChangesRepository,
    private readonly reminders: RemindersRepository,
  ) {}

  findByName(manager: EntityManager, username: string): Promise<User | null> {
    return manager.findOneBy(User, { usernameKey: usernameKeyOf(username) });
  }

  findUnlessDeleted({ viewer, manager }: OwnerContext): Promise<User | null> {
    return manager.findOneBy(User, { id: viewer.id });
  }

  findAllAsOperator(manager: EntityManager): Promise<User[]> {
    return manager.find(User, { order: { usernameKey: 'ASC' } });
  }

  /** For the scheduler of reminders. */
  findByIds(manager: EntityManager, ids: string[]): Promise<User[]> {
    return rowsAmong(ids, 'u.id', () => select(manager, User, 'u'));
  }

  findOne({ viewer, manager }: OwnerContext): Promise<User> {
    return manager.findOneByOrFail(User, { id: viewer.id });
  }

  /** Undefined if the user is gone. */
  async lock({ viewer, manager }: OwnerContext): Promise<Pick<User, 'passwordHash'> | undefined> {
    const query = select(manager, User, 'u', ['passwordHash']).whereEqual({ id: viewer.id });
    return (await rowsOf(query, 'FOR UPDATE'))[0];
  }

  async insert(manager: EntityManager, fields: NewUser): Promise<User> {
    const usernameKey = usernameKeyOf(fields.username);
    const { language = null } = fields;
    const user = { ...newRecord(), ...fields, language, usernameKey, revision: randomUUID() };
    await manager.insert(User, user);
    return user;
  }

  async update(ctx: OwnerContext, changes: Partial<NewUser>): Promise<void> {
    const { viewer, manager } = ctx;
    const { timeZone, dayStartHour } = await this.findOne(ctx);
    const key = changes.username && { usernameKey: usernameKeyOf(changes.username) };
    await manager.update(User, { id: viewer.id }, { ...changes, ...key, updatedAt: timestamp() });
    const after = { timeZone, dayStartHour, ...changes };
    if (after.timeZone !== timeZone || after.dayStartHour !== dayStartHour)
      await this.reminders.reschedule(ctx);
  }

  async setPassword({ viewer, manager }: OwnerContext, passwordHash: string): Promise<void> {
    await manager.update(User, { id: viewer.id }, { passwordHash });
  }

  /**
   * Changes the journal's ETag, and locks the user's row: one user's writes take turns, on every
   * replica, so what a write has checked stays true until it commits. False if the user is gone.
   */
  async beginRevision({ viewer, manager }: OwnerContext): Promise<boolean> {
    const affected = await countAffected(manager, 'UPDATE users SET revision = ? WHERE id = ?', [
      randomUUID(),
      viewer.id,
    ]);
    if (affected !== 1) return false;
    await this.changes.beginRevision({ viewer, manager });
    return true;
  }

  /** Triggers, logins and the rest follow by their foreign keys. */
  async delete(ctx: OwnerContext): Promise<void> {
    for (const table of LONG_TABLES) await deleteOwnRows(ctx, { table });
    await ctx.manager.delete(User, { id: ctx.viewer.id });
  }
}
