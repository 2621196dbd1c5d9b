import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../database/database.js';
import type { User } from '../database/entities/user.entity.js';
import { InvalidInput, withUnique } from '../http/errors/errors.js';
import type { Selection } from '../http/fields/selection.js';
import type { DayRangeQuery } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import { JournalLoader } from '../journal/journal-loader.js';
import type { JournalRows, MaybeTruncated } from '../journal/loops.js';
import { BehaviorsRepository } from '../store/behaviors.repository.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { GoalsRepository } from '../store/goals.repository.js';
import { JournalWriter } from '../store/journal-writer.js';
import { PlansRepository } from '../store/plans.repository.js';
import { RemindersRepository } from '../store/reminders.repository.js';
import { UnitsRepository } from '../store/units.repository.js';
import { problemWithNewUsername } from '../store/usernames.js';
import { type NewUser, UsersRepository } from '../store/users.repository.js';
import type { UserPatchDto } from './users.dto.js';

export type Journal = Viewer & MaybeTruncated<JournalRows>;

@Injectable()
export class UsersService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly loader: JournalLoader,
    private readonly users: UsersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly goals: GoalsRepository,
    private readonly units: UnitsRepository,
    private readonly plans: PlansRepository,
    private readonly reminders: RemindersRepository,
    private readonly entries: EntriesRepository,
  ) {}

  async journalOf(viewer: Viewer, range: DayRangeQuery, selection: Selection): Promise<Journal> {
    const rows = await this.database.snapshotAs(viewer, (ctx) =>
      this.loader.whole(ctx, selection, range),
    );
    return { ...viewer, ...rows };
  }

  findByName(username: string): Promise<User | null> {
    return this.database.read((manager) => this.users.findByName(manager, username));
  }

  /** For the operator. No route leads here. */
  list(): Promise<User[]> {
    return this.database.read((manager) => this.users.findAllAsOperator(manager));
  }

  create(manager: EntityManager, user: NewUser): Promise<User> {
    return withUnique('username', this.users.insert(manager, user));
  }

  async update(viewer: Viewer, changes: UserPatchDto): Promise<User> {
    const { username = viewer.username } = changes;
    const problem = username === viewer.username ? undefined : problemWithNewUsername(username);
    if (problem) throw InvalidInput.at('username', problem);
    return this.writer.write(viewer, {}, async (ctx) => {
      await withUnique('username', this.users.update(ctx, changes));
      return this.users.findOne(ctx);
    });
  }

  async remove(user: User): Promise<void> {
    await this.writer.write(user, {}, async (ctx) => {
      await this.entries.deleteAll(ctx);
      await this.plans.deleteAll(ctx);
      await this.goals.deleteAll(ctx);
      await this.units.deleteAll(ctx);
      await this.reminders.deleteAll(ctx);
      await this.behaviors.deleteAbandoned(ctx.manager, user.id);
      await this.users.delete(ctx);
      await this.database.requireScrub(ctx.manager);
    });
    await this.database.scrub();
  }
}
