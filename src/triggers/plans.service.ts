import { Injectable } from '@nestjs/common';
import { planOf } from '../database/entities/plan.entity.js';
import { InvalidInput } from '../http/errors/errors.js';
import type { Conditional } from '../http/preconditions/if-match.js';
import type { Selection } from '../http/fields/selection.js';
import type { Viewer } from '../http/viewer.js';
import { JournalWriter } from '../store/journal-writer.js';
import { ParentFinder } from '../store/parent-finder.js';
import { currentDateOf } from '../common/time/zone.js';
import { PlansRepository } from '../store/plans.repository.js';
import type { PlanInputDto } from './triggers.dto.js';
import { type TriggerRecord, TriggersService } from './triggers.service.js';
import { JOURNAL_MESSAGES } from '../journal/journal.messages.js';
import { TRIGGER_MESSAGES } from './triggers.messages.js';

@Injectable()
export class PlansService {
  constructor(
    private readonly writer: JournalWriter,
    private readonly triggers: TriggersService,
    private readonly plans: PlansRepository,
    private readonly parents: ParentFinder,
  ) {}

  set(
    viewer: Viewer,
    triggerId: string,
    input: PlanInputDto,
    options: Conditional,
    selection: Selection,
  ): Promise<TriggerRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const trigger = await this.triggers.findToChange(ctx, triggerId, options);
      if (trigger.placeholder) throw InvalidInput.at('id', TRIGGER_MESSAGES.planForPlaceholder());
      if ((await this.parents.findUnusable(ctx, 'behavior', [input])).length > 0) {
        throw InvalidInput.at('behaviorId', JOURNAL_MESSAGES.behaviorNotUsable());
      }
      const [behaviorId] = (await this.parents.idsOf(ctx, 'behavior', [input])) as [string];
      // A new note is the same plan. A new behavior is another, with its own before and after.
      const stored = planOf(trigger);
      const since =
        input.since ?? (stored?.behaviorId === behaviorId ? stored.since : currentDateOf(viewer));
      await this.plans.delete(ctx, { triggerId });
      await this.plans.insert(ctx, [{ triggerId, behaviorId, note: input.note ?? null, since }]);
      return this.triggers.load(ctx, triggerId, selection);
    });
  }

  remove(viewer: Viewer, triggerId: string, options: Conditional): Promise<void> {
    return this.writer.write(viewer, options, async (ctx) => {
      await this.triggers.findToChange(ctx, triggerId, options);
      await this.plans.delete(ctx, { triggerId });
    });
  }
}
