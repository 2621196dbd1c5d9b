import type { EntityManager } from 'typeorm';
import { type Entry, ENTRY_TEXT_FIELDS } from '../database/entities/entry.entity.js';
import type { BehaviorWithGoal } from '../database/entities/goal.entity.js';
import type { Trigger } from '../database/entities/trigger.entity.js';
import { type ColumnOf, type Query, rowsOf } from '../database/queries/select.js';
import { Selection } from '../http/serialization/selection.js';
import type { DayRangeQuery } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import type { JournalRows, MaybeTruncated } from './loops.js';
import { behaviorsIn, triggersIn } from './parents.js';
import {
  countThatFit,
  type EntriesRead,
  ENTRY_BYTES,
  MAX_NESTED_ENTRIES,
  MAX_RESPONSE_BYTES,
  withinBudget,
} from './response-budget.js';
import {
  behaviorColumns,
  entriesOf,
  entryColumns,
  triggerColumns,
  triggersOf,
} from './scoped-queries.js';

/** Starts a query on the entries that belong in a response. */
type Entries = (columns: ColumnOf<Entry>[]) => Query<Entry>;

interface Plan {
  entries: Entries;
  /** What is selected of each trigger at the top of the response, and of each behavior. */
  triggerView?: Selection;
  behaviorView?: Selection;
  /** The parents at the top, where the caller has read them already. */
  triggers?: Trigger[];
  behaviors?: BehaviorWithGoal[];
}

const NO_ENTRIES: EntriesRead = { entries: [], bytes: 0, truncated: false };

/**
 * Reads the rows of a nested response in a fixed number of flat queries, and only what the
 * selection shows. Give it a manager in a snapshot or a write, so that the queries agree.
 */
export class JournalLoader {
  constructor(
    private readonly manager: EntityManager,
    private readonly viewer: Viewer,
    private readonly range: DayRangeQuery = {},
  ) {}

  whole(journal: Selection): Promise<MaybeTruncated<JournalRows>> {
    return this.load({
      entries: this.entries({}),
      triggerView: journal.at('triggers'),
      behaviorView: journal.at('behaviors'),
    });
  }

  underTriggers(triggers: Trigger[], triggerView: Selection): Promise<MaybeTruncated<JournalRows>> {
    const ids = triggers.map(({ id }) => id);
    const several: Entries = (columns) =>
      this.entries({})(columns).andWhere('e.triggerId IN (:...ids)', { ids });
    const entries = ids.length > 1 ? several : this.entries({ triggerId: ids[0] ?? '' });
    return this.load({ entries, triggerView, triggers });
  }

  underBehavior(
    behavior: BehaviorWithGoal,
    behaviorView: Selection,
  ): Promise<MaybeTruncated<JournalRows>> {
    return this.load({
      entries: this.entries({ behaviorId: behavior.id }),
      behaviorView,
      behaviors: [behavior],
    });
  }

  private entries(parent: { triggerId?: string; behaviorId?: string }): Entries {
    return (columns) => entriesOf(this.manager, this.viewer, columns, { ...this.range, ...parent });
  }

  private async load(plan: Plan): Promise<MaybeTruncated<JournalRows>> {
    const { manager, viewer } = this;
    const { triggerView = Selection.NOTHING, behaviorView = Selection.NOTHING } = plan;
    const [innerBehavior, innerTrigger] = [
      triggerView.at('behaviors'),
      behaviorView.at('triggers'),
    ];
    const entryViews = [innerBehavior.at('entries'), innerTrigger.at('entries')].filter(
      (view) => view.isShown,
    );
    // A behavior is at the top of a journal only if it has entries, so that list needs them too.
    const needsEntries =
      innerBehavior.isShown || innerTrigger.isShown || (behaviorView.isShown && !plan.behaviors);
    const read = needsEntries ? await readEntries(plan.entries, entryViews) : NO_ENTRIES;

    const ofTriggers = triggerColumns(triggerView, innerTrigger);
    const ofBehaviors = behaviorColumns(behaviorView, innerBehavior);
    const triggers =
      plan.triggers ??
      (await (triggerView.isShown
        ? this.allTriggers(ofTriggers)
        : triggersIn(manager, viewer, read.entries, ofTriggers)));
    const behaviors =
      plan.behaviors ?? (await behaviorsIn(manager, viewer, read.entries, ofBehaviors));
    return withinBudget(triggers, behaviors, read, {
      listsTriggers: triggerView.isShown,
      nestsBehaviors: innerBehavior.isShown,
      nestsTriggers: innerTrigger.isShown,
      entryCopies: entryViews.length,
    });
  }

  private allTriggers(columns: ColumnOf<Trigger>[]): Promise<Trigger[]> {
    const query = triggersOf(this.manager, this.viewer, columns).orderBy('t.nameKey');
    return rowsOf(query.limit(MAX_NESTED_ENTRIES + 1));
  }
}

async function readEntries(from: Entries, views: Selection[]): Promise<EntriesRead> {
  const columns = entryColumns(...views);
  const newest = (query: Query<Entry>): Query<Entry> =>
    query.orderBy('e.instant', 'DESC').addOrderBy('e.id', 'DESC');

  let limit = MAX_NESTED_ENTRIES;
  let textBytes = 0;
  if (ENTRY_TEXT_FIELDS.some((field) => columns.includes(field))) {
    // Sized before it is read: 50,000 long entries would be gigabytes.
    const room = MAX_RESPONSE_BYTES / views.length;
    const [total] = await rowsOf(from([]).select('SUM(e.textBytes)', 'textBytes'));
    textBytes = Number(total?.textBytes);
    if (textBytes + limit * ENTRY_BYTES > room) {
      const sizes = await rowsOf(newest(from(['textBytes'])).limit(limit));
      limit = countThatFit(sizes, room, (size) => size.textBytes + ENTRY_BYTES);
    }
  }
  // With no entry shown, one stand-in for each loop says which parents belong together.
  const query = views.length > 0 ? newest(from(columns)) : from(columns).distinct();
  const entries = await rowsOf(query.limit(limit + 1));
  const truncated = entries.length > limit;
  if (truncated) entries.pop();
  return { entries, bytes: textBytes + entries.length * ENTRY_BYTES, truncated };
}
