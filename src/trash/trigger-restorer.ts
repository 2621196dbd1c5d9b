import { Injectable } from '@nestjs/common';
import { fold } from '../common/text/fold.js';
import { freeName } from '../common/text/names.js';
import type { TrashItem } from '../database/entities/trash-item.entity.js';
import type { OwnerContext } from '../http/viewer.js';
import {
  snapshotToRestore,
  type TrashedSnapshots,
  type TriggerSnapshot,
} from '../store/trash/snapshot.js';
import { TrashRepository } from '../store/trash/trash.repository.js';
import { TriggersRepository } from '../store/triggers.repository.js';

/** Finds, or makes again, the triggers that restored entries and plans refer to. */
@Injectable()
export class TriggerRestorer {
  constructor(
    private readonly trash: TrashRepository,
    private readonly triggers: TriggersRepository,
  ) {}

  /** For each kept one, the id that stands for it now. */
  async restore(
    ctx: OwnerContext,
    item: TrashItem,
    page: TrashedSnapshots<'trigger'>[],
  ): Promise<Map<TrashedSnapshots<'trigger'>, string>> {
    const found = await this.triggers.findForUse(
      ctx,
      'id',
      page.map((kept) => snapshotToRestore(kept, item).id),
    );
    const existing = new Set(found.map(({ id }) => id));
    const ids = new Map<TrashedSnapshots<'trigger'>, string>();
    for (const kept of page) {
      const wanted = snapshotToRestore(kept, item);
      const id = existing.has(wanted.id) ? wanted.id : await this.replace(ctx, wanted);
      existing.add(id);
      ids.set(kept, id);
    }
    return ids;
  }

  /** One that is in the trash comes back. One that is gone for good yields to its namesake. */
  private async replace(ctx: OwnerContext, wanted: TriggerSnapshot): Promise<string> {
    const inTrash = await this.trash.findDeleted(ctx, 'trigger', wanted.id);
    const snapshot = inTrash ?? wanted;
    const [namesake] = await this.triggers.findForUse(ctx, 'nameKey', [fold(snapshot.name)]);
    if (namesake && !inTrash) return namesake.id;
    const name = namesake
      ? freeName(snapshot.name, await this.triggers.findNameKeys(ctx))
      : snapshot.name;
    await this.triggers.insert(ctx, [{ ...snapshot, name }]);
    return snapshot.id;
  }
}
