import { Injectable } from '@nestjs/common';
import { formatDay } from '../common/time/day.js';
import { currentDateOf } from '../common/time/zone.js';
import { Database } from '../database/database.js';
import type { Skip } from '../database/entities/skip.entity.js';
import { InvalidInput } from '../http/errors/errors.js';
import type { Page, RangedPageQuery } from '../http/paging/page.dto.js';
import type { Conditional } from '../http/preconditions/if-match.js';
import type { Selection } from '../http/fields/selection.js';
import type { WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { GoalsRepository, MAX_SKIPS, type SkipFields } from '../store/goals.repository.js';
import { JournalWriter } from '../store/journal-writer.js';
import { type BehaviorRecord, BehaviorsService } from './behaviors.service.js';
import { changedGoal } from './goal-change.js';
import type { GoalInputDto } from './goals.dto.js';
import { BEHAVIOR_MESSAGES } from './behaviors.messages.js';

@Injectable()
export class GoalsService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly behaviors: BehaviorsService,
    private readonly goals: GoalsRepository,
    private readonly entries: EntriesRepository,
  ) {}

  set(
    viewer: Viewer,
    behaviorId: string,
    input: GoalInputDto,
    options: Conditional,
    selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      await this.behaviors.lockForUse(ctx, behaviorId, options);
      const { goal } = input;
      if (goal) {
        const stored = await this.goals.findOne(ctx, behaviorId);
        const { today } = await this.entries.findPresent(ctx);
        const since = input.since ?? stored?.since ?? currentDateOf(viewer);
        const changed = changedGoal(stored, { ...input, goal, since }, formatDay(today));
        await this.goals.save(ctx, [{ ...changed, behaviorId }]);
      } else {
        await this.goals.delete(ctx, behaviorId);
      }
      return this.behaviors.load(ctx, behaviorId, selection);
    });
  }

  listSkips(viewer: Viewer, behaviorId: string, query: RangedPageQuery): Promise<Page<Skip>> {
    return this.database.snapshotAs(viewer, async (ctx) => {
      await this.behaviors.find(ctx, behaviorId, []);
      return this.goals.findSkipsPage(ctx, behaviorId, query);
    });
  }

  addSkip(viewer: Viewer, skip: SkipFields, options: WriteQuery): Promise<void> {
    return this.writer.write(viewer, options, async (ctx) => {
      await this.behaviors.lockForUse(ctx, skip.behaviorId, {});
      await this.goals.saveSkips(ctx, [skip]);
      if ((await this.goals.countSkips(ctx)) > MAX_SKIPS) {
        throw InvalidInput.at('day', BEHAVIOR_MESSAGES.tooManyDaysOff({ max: MAX_SKIPS }));
      }
    });
  }

  removeSkip(viewer: Viewer, skip: SkipFields, options: WriteQuery): Promise<void> {
    return this.writer.write(viewer, options, async (ctx) => {
      await this.behaviors.find(ctx, skip.behaviorId, []);
      await this.goals.deleteSkips(ctx, skip);
    });
  }
}
