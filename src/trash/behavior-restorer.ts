import { Injectable } from '@nestjs/common';
import { pluck } from '../common/collections/pick.js';
import { fold } from '../common/text/fold.js';
import { freeName } from '../common/text/names.js';
import { newId } from '../database/entities/new-id.js';
import type { TrashItem } from '../database/entities/trash-item.entity.js';
import { failureOf } from '../database/failures.js';
import type { OwnerContext } from '../http/viewer.js';
import { BehaviorsRepository } from '../store/behaviors.repository.js';
import {
  type BehaviorSnapshot,
  snapshotToRestore,
  type TrashedSnapshots,
} from '../store/trash/snapshot.js';
import { TrashRepository } from '../store/trash/trash.repository.js';
import { TrashedMarks } from '../store/trash/trashed-marks.js';

/** Finds, or makes again, the behaviors that restored entries and plans refer to. */
@Injectable()
export class BehaviorRestorer {
  constructor(
    private readonly trash: TrashRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly marks: TrashedMarks,
  ) {}

  /** For each kept one, the id that stands for it now. */
  async restore(
    ctx: OwnerContext,
    item: TrashItem,
    page: TrashedSnapshots<'behavior'>[],
  ): Promise<Map<TrashedSnapshots<'behavior'>, string>> {
    const wantedIds = page.map((kept) => snapshotToRestore(kept, item).id);
    const visible = await this.behaviors.findForUse(ctx, 'id', wantedIds);
    const nameKeys = new Map(visible.map(({ id, nameKey }) => [id, nameKey]));
    const inJournal = await this.behaviors.findIdsInJournal(ctx, wantedIds);
    const ids = new Map<TrashedSnapshots<'behavior'>, string>();
    for (const kept of page) {
      const wanted = snapshotToRestore(kept, item);
      // The trash freezes nothing, so a shared one's creator may have made it something else.
      const isUsable = inJournal.has(wanted.id) || nameKeys.get(wanted.id) === fold(wanted.name);
      const id = isUsable ? wanted.id : await this.replace(ctx, wanted);
      inJournal.add(id);
      ids.set(kept, id);
      // Only its own restore publishes a behavior, and only if its name is still free.
      if (item.type === 'behavior' && wanted.visibility === 'shared')
        await this.shareAgain(ctx, wanted);
    }
    return ids;
  }

  private async shareAgain(ctx: OwnerContext, was: BehaviorSnapshot): Promise<void> {
    await unlessNameIsTaken(this.behaviors.shareAgain(ctx, was));
    const now = await this.behaviors.findOne(ctx, was.id, ['name']);
    if (now?.visibility === 'shared' && now.name === was.name)
      await this.marks.restore(ctx, was.id);
  }

  /** One that is in the trash comes back. One that is gone yields to its namesake in the journal. */
  private async replace(ctx: OwnerContext, wanted: BehaviorSnapshot): Promise<string> {
    const inTrash = await this.trash.findDeleted(ctx, 'behavior', wanted.id);
    if (inTrash) return this.insertAsPrivate(ctx, inTrash);
    const namesakes = await this.behaviors.findForUse(ctx, 'nameKey', [fold(wanted.name)]);
    const inJournal = await this.behaviors.findIdsInJournal(ctx, pluck(namesakes, 'id'));
    const namesake = namesakes.findLast(({ id }) => inJournal.has(id));
    // Someone else's may still have its id, as a private one.
    return (
      namesake?.id ??
      this.insertAsPrivate(ctx, { ...wanted, id: wanted.mine ? wanted.id : newId() })
    );
  }

  private async insertAsPrivate(ctx: OwnerContext, snapshot: BehaviorSnapshot): Promise<string> {
    const behavior = { ...snapshot, visibility: 'private' } as const;
    if (!(await unlessNameIsTaken(this.behaviors.insert(ctx, [behavior])))) {
      const name = freeName(behavior.name, await this.behaviors.findPrivateNameKeys(ctx));
      await this.behaviors.insert(ctx, [{ ...behavior, name }]);
    }
    if (behavior.archived) await this.behaviors.setArchived(ctx, [behavior.id], true);
    return behavior.id;
  }
}

/** Resolves to whether the write was made. Another user can take a shared name at any moment. */
async function unlessNameIsTaken(write: Promise<void>): Promise<boolean> {
  try {
    await write;
    return true;
  } catch (error) {
    if (failureOf(error) === 'duplicate') return false;
    throw error;
  }
}
