// The second lock on privacy. Whatever rows these DTOs are handed, they keep only the viewer's,
// and at each level only those of the parent above.
import type { Trigger } from '../database/entities/trigger.entity.js';
import { Nested, Output } from '../http/serialization/output.js';
import { apiPath } from '../http/paths.js';
import {
  Computed,
  exposedFieldCopier,
  toView,
  type ViewContext,
} from '../http/serialization/serialize.js';
import type { BehaviorRow, JournalRows, Loop } from './journal-rows.js';
import { BehaviorDto, EntryDto, TriggerDto, UserDto } from './record.dto.js';

export type WithRows<T = object> = T & { rows: JournalRows };

/** The context below the top of a response. */
interface NestedContext extends ViewContext {
  rows: JournalRows;
  /** What each row was shaped into, so that it is shaped once however often it appears. */
  shaped: Map<object, unknown>;
}

const copyEntry = exposedFieldCopier(EntryDto);

function nestedContext({ rows }: WithRows, context: ViewContext): NestedContext {
  // The context is one object for the whole response, so both views share what is put on it.
  const nested = context as NestedContext;
  if (nested.rows !== rows) Object.assign(nested, { rows, shaped: new Map() });
  return nested;
}

function once<T>({ shaped }: NestedContext, row: object, shape: () => T): T {
  if (!shaped.has(row)) shaped.set(row, shape());
  return shaped.get(row) as T;
}

function ownsTrigger(trigger: Trigger, { viewer }: ViewContext): boolean {
  return viewer !== undefined && trigger.userId === viewer.id;
}

export function seesBehavior(behavior: BehaviorRow, { viewer }: ViewContext): boolean {
  return behavior.visibility === 'shared' || behavior.creatorId === viewer?.id;
}

function visibleEntries(loop: Loop, context: NestedContext): EntryDto[] {
  const { trigger, behavior, entries } = loop;
  if (!ownsTrigger(trigger, context) || !seesBehavior(behavior, context)) return [];
  return once(context, loop, () =>
    entries
      .filter(
        ({ userId, triggerId, behaviorId }) =>
          userId === context.viewer?.id && triggerId === trigger.id && behaviorId === behavior.id,
      )
      .map(copyEntry),
  );
}

function visibleLoops(loops: Loop[], context: NestedContext): Loop[] {
  return loops.filter((loop) => visibleEntries(loop, context).length > 0);
}

export class BehaviorWithEntriesDto extends BehaviorDto {
  @Nested([EntryDto], { description: 'Yours, with this trigger and behavior, newest first.' })
  entries!: EntryDto[];
}

export class TriggerWithEntriesDto extends TriggerDto {
  @Nested([EntryDto], { description: 'Yours, with this behavior and trigger, newest first.' })
  entries!: EntryDto[];
}

export class TriggerViewDto extends TriggerDto {
  @Nested([BehaviorWithEntriesDto], { description: 'What followed it, in name order.' })
  @Computed((parent: WithRows<Trigger>, outer): BehaviorWithEntriesDto[] => {
    const context = nestedContext(parent, outer);
    return visibleLoops(context.rows.loopsOfTrigger(parent.id), context)
      .filter((loop) => loop.trigger.id === parent.id)
      .map((loop) => ({
        ...once(context, loop.behavior, () => ({ ...toView(BehaviorDto, loop.behavior, context) })),
        entries: visibleEntries(loop, context),
      }));
  })
  behaviors!: BehaviorWithEntriesDto[];
}

export class BehaviorViewDto extends BehaviorDto {
  @Nested([TriggerWithEntriesDto], { description: 'Your triggers that led to it, in name order.' })
  @Computed((parent: WithRows<BehaviorRow>, outer): TriggerWithEntriesDto[] => {
    const context = nestedContext(parent, outer);
    return visibleLoops(context.rows.loopsOfBehavior(parent.id), context)
      .filter((loop) => loop.behavior.id === parent.id)
      .map((loop) => ({
        ...once(context, loop.trigger, () => ({ ...toView(TriggerDto, loop.trigger, context) })),
        entries: visibleEntries(loop, context),
      }));
  })
  triggers!: TriggerWithEntriesDto[];
}

export function triggerViews(source: WithRows, outer: ViewContext): TriggerViewDto[] {
  const context = nestedContext(source, outer);
  return context.rows.triggers
    .filter((trigger) => ownsTrigger(trigger, context))
    .map((trigger) => toView(TriggerViewDto, { ...trigger, rows: context.rows }, context));
}

function behaviorViews(source: WithRows, outer: ViewContext): BehaviorViewDto[] {
  const context = nestedContext(source, outer);
  return context.rows.behaviors
    .map((behavior) => toView(BehaviorViewDto, { ...behavior, rows: context.rows }, context))
    .filter((view) => view.triggers.length > 0);
}

export function Truncated(): PropertyDecorator {
  return (prototype, property): void => {
    const description = 'Older entries were left out: narrow with `from` and `to`, or export.';
    Output({ type: Boolean, description })(prototype, property);
    Computed(({ rows }: WithRows) => rows.truncated)(prototype, property);
  };
}

class JournalLinksDto {
  @Output({ type: String }) self!: string;
  @Output({ type: String }) triggers!: string;
  @Output({ type: String }) behaviors!: string;
  @Output({ type: String }) entries!: string;
}

export class UserRecordDto extends UserDto {
  @Nested(JournalLinksDto)
  @Computed((_user: unknown, { basePath }): JournalLinksDto => ({
    self: apiPath(basePath, 'users/me'),
    triggers: apiPath(basePath, 'triggers'),
    behaviors: apiPath(basePath, 'behaviors'),
    entries: apiPath(basePath, 'entries'),
  }))
  links!: JournalLinksDto;
}

export class JournalDto extends UserRecordDto {
  @Truncated()
  truncated!: boolean;

  @Nested([TriggerViewDto], { description: 'All your triggers, in name order.' })
  @Computed(triggerViews)
  triggers!: TriggerViewDto[];

  @Nested([BehaviorViewDto], { description: 'The behaviors in your entries, in name order.' })
  @Computed(behaviorViews)
  behaviors!: BehaviorViewDto[];
}
