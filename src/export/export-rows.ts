import { Injectable } from '@nestjs/common';
import type { ObjectLiteral } from 'typeorm';
import { pluck } from '../common/collections/pick.js';
import { CSV_COLUMNS, JSON_FIELDS } from '../common/own-formats.js';
import { planOf } from '../database/entities/plan.entity.js';
import type { DayRangeQuery } from '../http/validation/query.dto.js';
import type { ViewerContext } from '../http/viewer.js';
import { BehaviorsRepository } from '../store/behaviors.repository.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { FormerNamesRepository } from '../store/former-names.repository.js';
import { GoalsRepository } from '../store/goals.repository.js';
import { RemindersRepository } from '../store/reminders.repository.js';
import { TriggersRepository } from '../store/triggers.repository.js';

type Pages = AsyncGenerator<ObjectLiteral[]>;

/** Reads a journal a page at a time, in the shape that its export has. */
@Injectable()
export class ExportRows {
  constructor(
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly goals: GoalsRepository,
    private readonly reminders: RemindersRepository,
    private readonly entries: EntriesRepository,
    private readonly formerNames: FormerNamesRepository,
  ) {}

  async *ofTriggers(ctx: ViewerContext): Pages {
    for await (const page of this.triggers.findAllPages(ctx, JSON_FIELDS.triggers)) {
      const names = await this.formerNames.findOf(ctx, 'trigger', pluck(page, 'id'));
      yield page.map((trigger) => ({
        ...trigger,
        plan: planOf(trigger),
        formerNames: names.get(trigger.id) ?? [],
      }));
    }
  }

  async *ofBehaviors(ctx: ViewerContext): Pages {
    for await (const page of this.behaviors.findAllPages(ctx, JSON_FIELDS.behaviors)) {
      const ids = pluck(page, 'id');
      const names = await this.formerNames.findOf(ctx, 'behavior', ids);
      const skips = await this.goals.findSkips(ctx, ids);
      const earlierGoals = await this.goals.findEarlier(ctx, ids);
      yield page.map((behavior) => ({
        ...behavior,
        earlierGoals: earlierGoals.get(behavior.id) ?? [],
        skips: skips.get(behavior.id) ?? [],
        formerNames: names.get(behavior.id) ?? [],
      }));
    }
  }

  async *ofReminders(ctx: ViewerContext): Pages {
    yield await this.reminders.find(ctx);
  }

  ofEntries(ctx: ViewerContext, range: DayRangeQuery): Pages {
    return this.entries.findAllPages(ctx, JSON_FIELDS.entries, range);
  }

  async *ofCsv(ctx: ViewerContext, range: DayRangeQuery): Pages {
    const fields = [...CSV_COLUMNS, 'triggerName', 'behaviorName'];
    for await (const page of this.entries.findAllPages(ctx, fields, range)) {
      yield page.map((entry) => ({
        ...entry,
        trigger: entry.triggerName,
        behavior: entry.behaviorName,
      }));
    }
  }
}
