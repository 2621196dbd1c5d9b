import { Injectable } from '@nestjs/common';
import { listsBy } from '../../common/collections/groups.js';
import { slicesPaced } from '../../common/collections/pace.js';
import { pluck } from '../../common/collections/pick.js';
import { type Parent, PARENTS } from '../../database/entities/entry.entity.js';
import { planOf } from '../../database/entities/plan.entity.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { EntriesRepository } from '../../store/entries.repository.js';
import { GoalsRepository } from '../../store/goals.repository.js';
import { PlansRepository } from '../../store/plans.repository.js';
import { RemindersRepository } from '../../store/reminders.repository.js';
import { TriggersRepository } from '../../store/triggers.repository.js';
import { UnitsRepository } from '../../store/units.repository.js';
import { EntryFiller } from './entry-filler.js';
import type { UndoResultDto } from './imports.dto.js';
import { type ImportContext, ImportsRepository, type Receipt } from './imports.repository.js';
import { TargetFiller } from './target-filler.js';
import { versionOfParent, versionOfPlan, versionOfUnit } from './versions.js';

const AT_A_TIME = 1000;

/** Takes back what an import stored, as far as that is still as the import left it. */
@Injectable()
export class ImportUndoer {
  constructor(
    private readonly imports: ImportsRepository,
    private readonly triggers: TriggersRepository,
    private readonly plans: PlansRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly goals: GoalsRepository,
    private readonly units: UnitsRepository,
    private readonly reminders: RemindersRepository,
    private readonly entries: EntriesRepository,
    private readonly filler: EntryFiller,
    private readonly targets: TargetFiller,
  ) {}

  async undo(ctx: ImportContext): Promise<UndoResultDto> {
    const result = await this.removeEntries(ctx);
    await this.filler.undo(ctx);
    await this.removePlans(ctx);
    await this.removeGoals(ctx);
    await this.targets.undo(ctx);
    await this.removeUnits(ctx);
    await this.removeSkips(ctx);
    await this.removeReminders(ctx);
    const archived = await this.imports.findReceipts(ctx, 'archive');
    await this.behaviors.setArchived(ctx, pluck(archived, 'id'), false);
    for (const kind of PARENTS) await this.removeParents(ctx, kind);
    await this.imports.delete(ctx);
    return result;
  }

  private async removeEntries(ctx: ImportContext): Promise<UndoResultDto> {
    const result = { removed: 0, kept: 0 };
    for await (const receipts of slicesPaced(
      await this.imports.findReceipts(ctx, 'entry'),
      AT_A_TIME,
    )) {
      const versions = versionsById(receipts);
      const stored = await this.entries.findByIds(ctx, [...versions.keys()], ['updatedAt']);
      const untouched = stored.filter(({ id, updatedAt }) => versions.get(id) === updatedAt);
      await this.entries.deleteMany(ctx, untouched);
      result.removed += untouched.length;
      result.kept += stored.length - untouched.length;
    }
    return result;
  }

  private async removePlans(ctx: ImportContext): Promise<void> {
    const versions = versionsById(await this.imports.findReceipts(ctx, 'plan'));
    for await (const ids of slicesPaced([...versions.keys()], AT_A_TIME)) {
      const untouched = (await this.triggers.findByIds(ctx, ids, ['plan'])).flatMap((trigger) => {
        const plan = planOf(trigger);
        const isUntouched = plan && versions.get(trigger.id) === versionOfPlan(plan);
        return isUntouched ? { triggerId: trigger.id, behaviorId: plan.behaviorId } : [];
      });
      await this.plans.deleteMany(ctx, untouched);
    }
  }

  private async removeGoals(ctx: ImportContext): Promise<void> {
    const untouched = await this.targets.untouched(
      ctx,
      await this.imports.findReceipts(ctx, 'goal'),
    );
    await this.goals.deleteMany(ctx, pluck(untouched, 'behaviorId'));
  }

  private async removeUnits(ctx: ImportContext): Promise<void> {
    const versions = versionsById(await this.imports.findReceipts(ctx, 'unit'));
    const untouched = (await this.units.findAll(ctx)).filter(
      (unit) => versions.get(unit.behaviorId) === versionOfUnit(unit),
    );
    await this.units.delete(ctx, pluck(untouched, 'behaviorId'));
  }

  private async removeSkips(ctx: ImportContext): Promise<void> {
    const receipts = await this.imports.findReceipts(ctx, 'skip');
    await this.goals.deleteManySkips(
      ctx,
      listsBy(receipts, ({ id, day = '' }) => [id, day]),
    );
  }

  private async removeReminders(ctx: ImportContext): Promise<void> {
    const versions = versionsById(await this.imports.findReceipts(ctx, 'reminder'));
    const untouched = (await this.reminders.find(ctx)).filter(
      ({ id, updatedAt }) => versions.get(id) === updatedAt,
    );
    await this.reminders.delete(ctx, untouched);
  }

  /** Those that stay pass to the next import, which may be all that uses them. */
  private async removeParents(ctx: ImportContext, kind: Parent): Promise<void> {
    const repository = kind === 'trigger' ? this.triggers : this.behaviors;
    const importId = await this.imports.findNextId(ctx);
    for await (const receipts of slicesPaced(
      await this.imports.findReceipts(ctx, kind),
      AT_A_TIME,
    )) {
      const versions = versionsById(receipts);
      const stored = await repository.findByIds(ctx, [...versions.keys()], ['description']);
      const untouched = stored
        .filter((parent) => versions.get(parent.id) === versionOfParent(parent))
        .map(({ id }) => id);
      await repository.deleteUnused(ctx, untouched);
      if (importId) {
        const kept = await repository.findByIds(ctx, untouched, []);
        await this.imports.saveReceipts(
          { ...ctx, importId },
          kind,
          kept.map(({ id }) => ({ id, version: versions.get(id) })),
        );
      }
    }
  }
}

function versionsById(receipts: Receipt[]): Map<string, Receipt['version']> {
  return new Map(receipts.map(({ id, version }) => [id, version]));
}
