import { Injectable, NotFoundException } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { fold } from '../../common/text/fold.js';
import { freeName } from '../../common/text/names.js';
import { timestamp } from '../../common/time/day.js';
import { Database } from '../../database/database.js';
import type { Behavior } from '../../database/entities/behavior.entity.js';
import { newId } from '../../database/entities/new-id.js';
import { withUnique } from '../../http/errors/errors.js';
import type { OwnerContext } from '../../http/viewer.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { ChangesRepository } from '../../store/changes.repository.js';
import { FormerNamesRepository } from '../../store/former-names.repository.js';
import { RecordMerger } from '../../store/record-merger.js';
import { UsersRepository } from '../../store/users.repository.js';
import { CatalogueRepository, type CatalogueRow } from './catalogue.repository.js';

/** What an operator can do to the shared catalogue. No route leads here. */
@Injectable()
export class ModerationService {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly merger: RecordMerger,
    private readonly formerNames: FormerNamesRepository,
    private readonly changes: ChangesRepository,
    private readonly catalogue: CatalogueRepository,
  ) {}

  /** In name order. */
  forEachShared(visit: (behavior: CatalogueRow) => void): Promise<void> {
    return this.database.read(async (manager) => {
      for await (const page of this.catalogue.findAllPages(manager)) page.forEach(visit);
    });
  }

  async rename(nameOrId: string, name: string): Promise<void> {
    const { id } = await this.database.write(async (manager) => {
      const { behavior, userIds } = await this.lockWithItsUsers(manager, nameOrId);
      await withUnique('name', this.behaviors.updateAsOperator(manager, { ...behavior, name }));
      await this.noteChange(manager, behavior.id, userIds);
      return behavior;
    });
    // Locks do not reach across Galera nodes, so someone may have begun to use it meanwhile.
    await this.database.write(async (manager) => {
      const userIds = await this.behaviors.findUserIdsAsOperator(manager, id);
      await this.beginRevisions(manager, userIds);
      await this.noteChange(manager, id, userIds);
    });
  }

  /** Its creator and all who use it keep it, as a private behavior. Resolves to how many. */
  withdraw(nameOrId: string): Promise<number> {
    return this.database.write(async (manager) => {
      const { behavior, userIds } = await this.lockWithItsUsers(manager, nameOrId);
      // One of them keeps the row itself, and so the id that their clients know.
      const keeper = behavior.creatorId ?? userIds[0];
      // The keeper comes last: once it is private, the others no longer see it.
      for (const userId of userIds.filter((id) => id !== keeper)) {
        await this.giveCopy({ viewer: { id: userId }, manager }, behavior);
      }
      if (keeper === undefined) {
        await this.behaviors.deleteAsOperator(manager, behavior.id);
      } else {
        const ctx = { viewer: { id: keeper }, manager };
        await this.behaviors.updateAsOperator(manager, await this.asPrivate(ctx, behavior));
        await this.formerNames.deleteThoseOfOthers(ctx, behavior.id);
        await this.noteChange(manager, behavior.id, [keeper]);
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
    await this.beginRevisions(manager, [...userIds]);
    return { behavior, userIds: [...userIds] };
  }

  private async giveCopy(ctx: OwnerContext, behavior: Behavior): Promise<void> {
    const id = newId();
    await this.behaviors.insert(ctx, [
      { ...(await this.asPrivate(ctx, behavior)), id, updatedAt: timestamp() },
    ]);
    const theirs = await this.behaviors.findOne(ctx, behavior.id, ['archived']);
    if (theirs?.archived) await this.behaviors.setArchived(ctx, [id], true);
    await this.merger.move(ctx, 'behavior', behavior.id, id);
  }

  private async asPrivate(ctx: OwnerContext, behavior: Behavior): Promise<Behavior> {
    const name = freeName(behavior.name, await this.behaviors.findPrivateNameKeys(ctx));
    return { ...behavior, name, visibility: 'private', creatorId: ctx.viewer.id };
  }

  private async beginRevisions(manager: EntityManager, userIds: string[]): Promise<void> {
    for (const id of userIds) await this.users.beginRevision({ viewer: { id }, manager });
  }

  private async noteChange(
    manager: EntityManager,
    behaviorId: string,
    userIds: string[],
  ): Promise<void> {
    for (const id of userIds)
      await this.changes.noteChangeOfBehaviors({ viewer: { id }, manager }, [behaviorId]);
  }
}
