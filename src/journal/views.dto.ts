// The two views: trigger > behaviors > entries, and behavior > triggers > entries. Whatever rows
// they are handed, they keep only the viewer's, and at each level only those of the parent above.
import { Expose, Transform } from 'class-transformer';
import type { Entry } from '../database/entities/entry.entity.js';
import { Nested } from '../http/openapi/property.decorators.js';
import { fastCopy } from '../http/serialization/fast-copier.js';
import { PreparedList } from '../http/serialization/prepared-list.js';
import { contextOf, type From, type SerializerContext } from '../http/serialization/serialize.js';
import { isOwnedBy } from '../http/serialization/visibility.js';
import type { BehaviorWithLoops, Loop, TriggerWithLoops } from './loops.js';
import { BehaviorDto, EntryDto, isBehaviorVisibleTo, TriggerDto } from './record.dto.js';

/** The entries of a loop that the viewer owns, and that belong to its trigger and its behavior. */
function filterByOwnerAndParents(
  entries: Entry[],
  context: SerializerContext,
  { trigger, behavior }: Loop,
): EntryDto[] {
  const { viewer } = context;
  if (!isOwnedBy(trigger, viewer) || !isBehaviorVisibleTo(behavior, viewer)) return [];
  return entries
    .filter(
      (entry) =>
        isOwnedBy(entry, viewer) &&
        entry.triggerId === trigger.id &&
        entry.behaviorId === behavior.id,
    )
    .map((entry) => fastCopy(EntryDto, entry, context));
}

// Both views then hold the very same lists, which are also turned into JSON only once.
const entriesOfLoops = new PreparedList((loop: Loop) => loop.entries, filterByOwnerAndParents);

/** For `@Prepare`: builds the entries of these triggers or behaviors, which the views then find ready. */
export async function buildEntriesOf(
  parents: { loops: Loop[] }[],
  context: SerializerContext,
): Promise<void> {
  const loops = parents.flatMap((parent) => parent.loops);
  await entriesOfLoops.prepare(loops, context);
}

export class BehaviorWithEntriesDto extends BehaviorDto {
  @Expose()
  @Nested([EntryDto], { description: 'Yours, with this trigger and behavior, newest first.' })
  @Transform(({ obj, options }: From<{ loop: Loop }>) =>
    entriesOfLoops.of(obj.loop, contextOf(options)),
  )
  entries!: EntryDto[];
}

export class TriggerWithEntriesDto extends TriggerDto {
  @Expose()
  @Nested([EntryDto], { description: 'Yours, with this behavior and trigger, newest first.' })
  @Transform(({ obj, options }: From<{ loop: Loop }>) =>
    entriesOfLoops.of(obj.loop, contextOf(options)),
  )
  entries!: EntryDto[];
}

export class TriggerViewDto extends TriggerDto {
  @Expose()
  @Nested([BehaviorWithEntriesDto], { description: 'What followed it, in name order.' })
  @Transform(({ obj: trigger, options }: From<TriggerWithLoops>) => {
    const context = contextOf(options);
    return trigger.loops
      .filter((loop) => loop.trigger.id === trigger.id)
      .filter((loop) => entriesOfLoops.of(loop, context).length > 0)
      .map((loop) => fastCopy(BehaviorWithEntriesDto, { loop, ...loop.behavior }, context));
  })
  behaviors!: BehaviorWithEntriesDto[];
}

export class BehaviorViewDto extends BehaviorDto {
  @Expose()
  @Nested([TriggerWithEntriesDto], { description: 'Your triggers that led to it, in name order.' })
  @Transform(({ obj: behavior, options }: From<BehaviorWithLoops>) => {
    const context = contextOf(options);
    return behavior.loops
      .filter((loop) => loop.behavior.id === behavior.id)
      .filter((loop) => entriesOfLoops.of(loop, context).length > 0)
      .map((loop) => fastCopy(TriggerWithEntriesDto, { loop, ...loop.trigger }, context));
  })
  triggers!: TriggerWithEntriesDto[];
}
