import { Injectable } from '@nestjs/common';
import { BehaviorsRepository } from '../behaviors/behaviors.repository.js';
import { newId } from '../database/entities/columns.js';
import type { Parent } from '../database/entities/entry.entity.js';
import type { TrashItem } from '../database/entities/trash-item.entity.js';
import { failureOf } from '../database/failures.js';
import type { OwnerContext } from '../http/viewer.js';
import { fold } from '../text/fold.js';
import { freeName } from '../text/names.js';
import { TriggersRepository } from '../triggers/triggers.repository.js';
import type { BehaviorSnapshot, Kept, TriggerSnapshot } from './snapshot.js';
import { TrashRepository } from './trash.repository.js';

/** Finds, or makes again, the triggers and behaviors that restored entries and plans refer to. */
@Injectable()
export class ParentRestorer {
  constructor(
    private readonly trash: TrashRepository,
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
  ) {}

  /** For each kept one, the id that stands for it now. */
  async restoreTriggers(
    ctx: OwnerContext,
    item: TrashItem,
    page: Kept<'trigger'>[],
  ): Promise<Map<Kept<'trigger'>, string>> {
    const found = await this.triggers.findForUse(ctx, 'id', page.flatMap(candidatesOf));
    const existing = new Set(found.map(({ id }) => id));
    const ids = new Map<Kept<'trigger'>, string>();
    for (const kept of page) {
      const { snapshot } = kept;
      const isItem = item.type === 'trigger' && item.id === snapshot.id;
      if (isItem && !existing.has(snapshot.id)) {
        const name = freeName(snapshot.name, await this.triggers.findNameKeys(ctx));
        await this.triggers.insert(ctx, [{ ...snapshot, name }]);
      }
      const id = isItem
        ? snapshot.id
        : candidatesOf(kept).find((candidate) => existing.has(candidate));
      ids.set(kept, id ?? (await this.replaceTrigger(ctx, snapshot)));
    }
    return ids;
  }

  /** For each kept one, the id that stands for it now. */
  async restoreBehaviors(
    ctx: OwnerContext,
    item: TrashItem,
    page: Kept<'behavior'>[],
  ): Promise<Map<Kept<'behavior'>, string>> {
    const candidates = page.flatMap(candidatesOf);
    const found = await this.behaviors.findForUse(ctx, 'id', candidates);
    const nameKeys = new Map(found.map(({ id, nameKey }) => [id, nameKey]));
    const inJournal = await this.behaviors.findIdsInJournal(ctx, candidates);
    const ids = new Map<Kept<'behavior'>, string>();
    for (const kept of page) {
      const { snapshot } = kept;
      const isItem = item.type === 'behavior' && item.id === snapshot.id;
      // The trash freezes nothing, so a shared one's creator may have made it something else.
      const isUsable = (id: string): boolean =>
        inJournal.has(id) || nameKeys.get(id) === fold(snapshot.name);
      if (isItem && !inJournal.has(snapshot.id)) await this.insertBehavior(ctx, snapshot);
      const id = isItem ? snapshot.id : candidatesOf(kept).find(isUsable);
      ids.set(kept, id ?? (await this.replaceBehavior(ctx, snapshot)));
    }
    return ids;
  }

  /** For a parent that is gone: the one that has its name now, or else itself once more. */
  private async replaceTrigger(ctx: OwnerContext, kept: TriggerSnapshot): Promise<string> {
    const snapshot = (await this.trash.findDeleted(ctx, 'trigger', kept.id)) ?? kept;
    const [namesake] = await this.triggers.findForUse(ctx, 'nameKey', [fold(snapshot.name)]);
    if (!namesake) await this.triggers.insert(ctx, [snapshot]);
    return (namesake ?? snapshot).id;
  }

  /** The same, but it never publishes what was deleted for good, or picks a stranger's behavior. */
  private async replaceBehavior(ctx: OwnerContext, kept: BehaviorSnapshot): Promise<string> {
    const inTrash = await this.trash.findDeleted(ctx, 'behavior', kept.id);
    const snapshot = inTrash ?? { ...kept, visibility: 'private' };
    const namesakes = await this.behaviors.findForUse(ctx, 'nameKey', [fold(snapshot.name)]);
    const inJournal = await this.behaviors.findIdsInJournal(
      ctx,
      namesakes.map(({ id }) => id),
    );
    const namesake = namesakes.findLast(({ id }) => inJournal.has(id));
    if (namesake) return namesake.id;
    // Someone else's may still have its id, as a private one.
    const id = snapshot.mine ? snapshot.id : newId();
    await this.insertBehavior(ctx, { ...snapshot, id });
    return id;
  }

  /** A shared one whose name has been taken comes back private. */
  private async insertBehavior(ctx: OwnerContext, snapshot: BehaviorSnapshot): Promise<void> {
    const asPrivate = { ...snapshot, visibility: 'private' } as const;
    const isBack =
      (await this.insertIfNameIsFree(ctx, snapshot)) ||
      (await this.insertIfNameIsFree(ctx, asPrivate));
    if (!isBack) {
      const name = freeName(snapshot.name, await this.behaviors.findPrivateNameKeys(ctx));
      await this.behaviors.insert(ctx, [{ ...asPrivate, name }]);
    }
    if (snapshot.archived) await this.behaviors.setArchived(ctx, [snapshot.id], true);
  }

  // Left to the index, since another user can take a shared name at any moment.
  private async insertIfNameIsFree(
    ctx: OwnerContext,
    snapshot: BehaviorSnapshot,
  ): Promise<boolean> {
    try {
      await this.behaviors.insert(ctx, [snapshot]);
      return true;
    } catch (error) {
      if (failureOf(error) === 'duplicate') return false;
      throw error;
    }
  }
}

/** What it was merged into comes first: a shared behavior that was left still exists. */
function candidatesOf({ snapshot, successorId }: Kept<Parent>): string[] {
  return successorId ? [successorId, snapshot.id] : [snapshot.id];
}
