import { Injectable } from '@nestjs/common';
import { pluck } from '../common/collections/pick.js';
import { ENTRY_TEXT_FIELDS } from '../database/entities/entry.entity.js';
import type { BehaviorWithGoal } from '../database/entities/goal.entity.js';
import type { Trigger } from '../database/entities/trigger.entity.js';
import { Selection } from '../http/fields/selection.js';
import type { DayRangeQuery } from '../http/validation/query.dto.js';
import type { ViewerContext } from '../http/viewer.js';
import { BehaviorsRepository } from '../store/behaviors.repository.js';
import { EntriesRepository, type EntryFilter } from '../store/entries.repository.js';
import { TriggersRepository } from '../store/triggers.repository.js';
import type { BehaviorWithLoops, JournalRows, MaybeTruncated } from './loops.js';
import {
  countThatFit,
  type EntriesRead,
  ENTRY_BYTES,
  MAX_NESTED_ENTRIES,
  MAX_RESPONSE_BYTES,
  withinBudget,
} from './response-budget.js';

type Loaded = Promise<MaybeTruncated<JournalRows>>;

interface Plan {
  /** Which entries belong in the response. */
  filter: EntryFilter;
  /** What is selected of each trigger at the top of the response, and of each behavior. */
  topTrigger?: Selection;
  topBehavior?: Selection;
  /** The parents at the top, where the caller has read them already. */
  triggers?: Trigger[];
  behaviors?: BehaviorWithGoal[];
}

const NO_ENTRIES: EntriesRead = { entries: [], bytes: 0, truncated: false };

/**
 * Reads the rows of a nested response in a fixed number of flat queries, and only what the
 * selection shows. Call it in a snapshot or a write, so that the queries agree.
 */
@Injectable()
export class JournalLoader {
  constructor(
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly entries: EntriesRepository,
  ) {}

  whole(ctx: ViewerContext, journal: Selection, filter: DayRangeQuery): Loaded {
    const [topTrigger, topBehavior] = [journal.at('triggers'), journal.at('behaviors')];
    return this.load(ctx, { filter, topTrigger, topBehavior });
  }

  underTriggers(
    ctx: ViewerContext,
    triggers: Trigger[],
    topTrigger: Selection,
    range: DayRangeQuery,
  ): Loaded {
    const triggerIds = pluck(triggers, 'id');
    const parents = triggerIds.length > 1 ? { triggerIds } : { triggerId: triggerIds[0] ?? '' };
    return this.load(ctx, { filter: { ...range, ...parents }, topTrigger, triggers });
  }

  async underBehavior(
    ctx: ViewerContext,
    behavior: BehaviorWithGoal,
    topBehavior: Selection,
    range: DayRangeQuery,
  ): Promise<MaybeTruncated<BehaviorWithLoops>> {
    const filter = { ...range, behaviorId: behavior.id };
    const rows = await this.load(ctx, { filter, topBehavior, behaviors: [behavior] });
    return { ...behavior, loops: rows.behaviors[0]?.loops ?? [], truncated: rows.truncated };
  }

  private async load(ctx: ViewerContext, plan: Plan): Loaded {
    const { topTrigger = Selection.NOTHING, topBehavior = Selection.NOTHING } = plan;
    const innerBehavior = topTrigger.at('behaviors');
    const innerTrigger = topBehavior.at('triggers');
    const entryLists = [innerBehavior.at('entries'), innerTrigger.at('entries')];
    const shownLists = entryLists.filter((list) => list.isShown);
    // A behavior is at the top of a journal only if it has entries, so that list needs them too.
    const needsEntries =
      innerBehavior.isShown || innerTrigger.isShown || (topBehavior.isShown && !plan.behaviors);
    const read = needsEntries ? await this.readEntries(ctx, plan.filter, shownLists) : NO_ENTRIES;

    let { triggers, behaviors } = plan;
    const triggerFields = [...topTrigger.fields, ...innerTrigger.fields];
    if (!triggers && topTrigger.isShown) {
      const limit = MAX_NESTED_ENTRIES + 1;
      triggers = (await this.triggers.findPage(ctx, { limit }, triggerFields)).items;
    }
    triggers ??= await this.triggers.findByIds(
      ctx,
      pluck(read.entries, 'triggerId'),
      triggerFields,
    );
    behaviors ??= await this.behaviors.findByIds(ctx, pluck(read.entries, 'behaviorId'), [
      ...topBehavior.fields,
      ...innerBehavior.fields,
    ]);
    return withinBudget(triggers, behaviors, read, {
      listsTriggers: topTrigger.isShown,
      nestsBehaviors: innerBehavior.isShown,
      nestsTriggers: innerTrigger.isShown,
      entryCopies: shownLists.length,
    });
  }

  private async readEntries(
    ctx: ViewerContext,
    filter: EntryFilter,
    lists: Selection[],
  ): Promise<EntriesRead> {
    const fields = lists.flatMap((list) => list.fields);
    let limit = MAX_NESTED_ENTRIES;
    let textBytes = 0;
    if (ENTRY_TEXT_FIELDS.some((field) => fields.includes(field))) {
      // Sized before it is read: 50,000 long entries would be gigabytes.
      const room = MAX_RESPONSE_BYTES / lists.length;
      textBytes = await this.entries.sumTextBytes(ctx, filter);
      if (textBytes + limit * ENTRY_BYTES > room) {
        const sizes = await this.entries.findNewest(ctx, filter, ['textBytes'], limit);
        limit = countThatFit(sizes, room, (size) => size.textBytes + ENTRY_BYTES);
      }
    }
    // With no entry shown, it is enough to know which parents belong together.
    const entries = await (lists.length > 0
      ? this.entries.findNewest(ctx, filter, fields, limit + 1)
      : this.entries.findPairs(ctx, filter, limit + 1));
    const truncated = entries.length > limit;
    if (truncated) entries.pop();
    return { entries, bytes: textBytes + entries.length * ENTRY_BYTES, truncated };
  }
}
