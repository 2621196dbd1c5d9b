import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { deleteAbandonedBehaviors } from '../behaviors/reliance.js';
import { Database } from '../database/database.js';
import { newRecord } from '../database/entities/columns.js';
import { Entry } from '../database/entities/entry.entity.js';
import { Goal } from '../database/entities/goal.entity.js';
import { User } from '../database/entities/user.entity.js';
import { InvalidInput, withUnique } from '../http/errors/errors.js';
import type { Selection } from '../http/serialization/selection.js';
import type { DayRangeQuery } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import { JournalLoader } from '../journal/journal-loader.js';
import { JournalWriter } from '../journal/journal-writer.js';
import type { JournalRows, MaybeTruncated } from '../journal/loops.js';
import { timestamp } from '../time/day.js';
import { problemWithNewUsername, usernameKeyOf } from './usernames.js';
import type { UserInputDto, UserPatchDto } from './users.dto.js';

export type Journal = Viewer & MaybeTruncated<JournalRows>;

@Injectable()
export class UsersService {
  constructor(
    private readonly database: Database,
    private readonly journal: JournalWriter,
  ) {}

  async journalOf(viewer: Viewer, range: DayRangeQuery, selection: Selection): Promise<Journal> {
    const rows = await this.database.snapshot((manager) =>
      new JournalLoader(manager, viewer, range).whole(selection),
    );
    return { ...viewer, ...rows };
  }

  findByName(username: string): Promise<User | null> {
    const usernameKey = usernameKeyOf(username);
    return this.database.read((manager) => manager.findOneBy(User, { usernameKey }));
  }

  /** For the operator. No route leads here. */
  list(): Promise<User[]> {
    return this.database.read((manager) => manager.find(User, { order: { usernameKey: 'ASC' } }));
  }

  async create(manager: EntityManager, input: UserInputDto, passwordHash: string): Promise<User> {
    const usernameKey = usernameKeyOf(input.username);
    const user = { ...newRecord(), ...input, usernameKey, passwordHash, revision: randomUUID() };
    await withUnique('username', manager.insert(User, user));
    return user;
  }

  async update({ id, username }: Viewer, changes: UserPatchDto): Promise<User> {
    const { username: newName = username } = changes;
    const problem = newName === username ? undefined : problemWithNewUsername(newName);
    if (problem) throw InvalidInput.at('username', problem);
    return this.journal.write({ id }, {}, async (manager) => {
      const key = changes.username && { usernameKey: usernameKeyOf(changes.username) };
      const columns = { ...changes, ...key, updatedAt: timestamp() };
      await withUnique('username', manager.update(User, { id }, columns));
      return manager.findOneByOrFail(User, { id });
    });
  }

  async remove({ id }: Pick<Viewer, 'id'>): Promise<void> {
    await this.journal.write({ id }, {}, async (manager) => {
      await manager.delete(Entry, { userId: id });
      await manager.delete(Goal, { userId: id });
      await deleteAbandonedBehaviors(manager, id);
      // Triggers, logins, tokens and idempotency keys follow by their foreign keys.
      await manager.delete(User, { id });
    });
    await this.database.scrub();
  }
}
