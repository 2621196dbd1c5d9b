import { Injectable, NotFoundException } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { BehaviorsRepository } from '../behaviors/behaviors.repository.js';
import { Database } from '../database/database.js';
import type { Behavior } from '../database/entities/behavior.entity.js';
import { newId } from '../database/entities/columns.js';
import { EntriesRepository } from '../entries/entries.repository.js';
import { withUnique } from '../http/errors/errors.js';
import { fold } from '../text/fold.js';
import { freeName } from '../text/names.js';
import { timestamp } from '../time/day.js';
import { UsersRepository } from '../users/users.repository.js';

/** What an operator can do to the shared catalogue. No route leads here. */
@Injectable()
export class ModerationService {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly entries: EntriesRepository,
  ) {}

  rename(nameOrId: string, name: string): Promise<void> {
    return this.database.write(async (manager) => {
      const { behavior } = await this.lockWithItsUsers(manager, nameOrId);
      await withUnique('name', this.behaviors.updateAsOperator(manager, { ...behavior, name }));
    });
  }

  /** Its creator and all who use it keep it, as a private behavior. Resolves to how many. */
  withdraw(nameOrId: string): Promise<number> {
    return this.database.write(async (manager) => {
      const { behavior, userIds } = await this.lockWithItsUsers(manager, nameOrId);
      // One of them keeps the row itself, and so the id that their clients know.
      const keeper = behavior.creatorId ?? userIds[0];
      if (keeper === undefined) await this.behaviors.deleteAsOperator(manager, behavior.id);
      for (const userId of userIds) {
        const ctx = { viewer: { id: userId }, manager };
        const name = freeName(behavior.name, await this.behaviors.findPrivateNameKeys(ctx));
        const own: Behavior = { ...behavior, name, visibility: 'private', creatorId: userId };
        if (userId === keeper) {
          await this.behaviors.updateAsOperator(manager, own);
          continue;
        }
        const id = newId();
        await this.behaviors.insert(ctx, [{ ...own, id, updatedAt: timestamp() }]);
        await this.entries.moveToBehavior(ctx, behavior.id, id);
        await this.behaviors.moveGoal(ctx, behavior.id, id);
      }
      return userIds.length;
    });
  }

  private async lockWithItsUsers(
    manager: EntityManager,
    nameOrId: string,
  ): Promise<{ behavior: Behavior; userIds: string[] }> {
    const behavior = await this.behaviors.findSharedAsOperator(manager, fold(nameOrId.trim()));
    if (!behavior) throw new NotFoundException('No shared behavior has that name or id');
    const userIds = new Set(await this.behaviors.findUserIdsAsOperator(manager, behavior.id));
    if (behavior.creatorId) userIds.add(behavior.creatorId);
    for (const id of userIds) await this.users.beginRevision({ viewer: { id }, manager });
    return { behavior, userIds: [...userIds] };
  }
}
