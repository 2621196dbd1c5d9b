import { Injectable, NotFoundException } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../database/database.js';
import { Behavior, SHARED_SCOPE } from '../database/entities/behavior.entity.js';
import { newId } from '../database/entities/columns.js';
import { Entry } from '../database/entities/entry.entity.js';
import { Goal } from '../database/entities/goal.entity.js';
import { rowsOf, select } from '../database/queries/select.js';
import { withUnique } from '../http/errors/errors.js';
import { beginRevision } from '../journal/journal-writer.js';
import { searchColumns } from '../journal/named-record.js';
import { fold } from '../text/fold.js';
import { freeName } from '../text/names.js';
import { timestamp } from '../time/day.js';
import { newBehavior } from './behavior-rows.js';
import { usersRelyingOn } from './reliance.js';

/** What an operator can do to the shared catalogue. No route leads here. */
@Injectable()
export class ModerationService {
  constructor(private readonly database: Database) {}

  rename(nameOrId: string, name: string): Promise<void> {
    return this.database.write(async (manager) => {
      const { behavior } = await this.claim(manager, nameOrId);
      const changes = { name, ...searchColumns({ ...behavior, name }), updatedAt: timestamp() };
      await withUnique('name', manager.update(Behavior, { id: behavior.id }, changes));
    });
  }

  /** Its creator and all who rely on it keep it, as a private behavior. Resolves to how many. */
  withdraw(nameOrId: string): Promise<number> {
    return this.database.write(async (manager) => {
      const { behavior, userIds } = await this.claim(manager, nameOrId);
      // One of them keeps the row itself, and so the id that their clients know.
      const keeper = behavior.creatorId ?? userIds[0];
      if (keeper === undefined) await manager.delete(Behavior, { id: behavior.id });
      for (const userId of userIds) {
        const own = await this.privateVersion(manager, behavior, userId);
        if (userId === keeper) {
          await manager.update(Behavior, { id: behavior.id }, own);
          continue;
        }
        const id = newId();
        await manager.insert(Behavior, { ...own, id });
        const theirs = { userId, behaviorId: behavior.id };
        await manager.update(Entry, theirs, { behaviorId: id });
        await manager.update(Goal, theirs, { behaviorId: id });
      }
      return userIds.length;
    });
  }

  /** Locks a shared behavior, and the journal of everyone who has it. */
  private async claim(
    manager: EntityManager,
    nameOrId: string,
  ): Promise<{ behavior: Behavior; userIds: string[] }> {
    const query = select(manager, Behavior, 'b', [
      'id',
      'creatorId',
      'name',
      'description',
      'type',
      'createdAt',
    ])
      .where('b.scope = :scope AND (b.id = :key OR b.nameKey = :key)', {
        scope: SHARED_SCOPE,
        key: fold(nameOrId.trim()),
      })
      // A behavior may be named after another's id.
      .orderBy('b.id = :key', 'DESC');
    const [behavior] = await rowsOf(query, 'FOR UPDATE');
    if (!behavior) throw new NotFoundException('No shared behavior has that name or id');
    const userIds = new Set(await usersRelyingOn(manager, behavior.id));
    if (behavior.creatorId) userIds.add(behavior.creatorId);
    for (const userId of userIds) await beginRevision(manager, userId);
    return { behavior, userIds: [...userIds] };
  }

  private async privateVersion(
    manager: EntityManager,
    behavior: Behavior,
    userId: string,
  ): Promise<Behavior> {
    const taken = await rowsOf(
      select(manager, Behavior, 'b', ['nameKey']).where('b.scope = :userId', { userId }),
    );
    const name = freeName(behavior.name, new Set(taken.map(({ nameKey }) => nameKey)));
    return newBehavior({ id: userId }, { ...behavior, name });
  }
}
