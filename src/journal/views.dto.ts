import { Entry } from '../database/entities/entry.entity.js';
import { contextOf, type Filtering } from '../http/serialization/context.js';
import { isOwnedBy } from '../http/serialization/visibility.js';
import type { ViewerId } from '../http/viewer.js';
import type { Loop } from './loops.js';
import { BehaviorDto, EntryDto, isBehaviorVisibleTo, TriggerDto } from './record.dto.js';
// The two views: trigger > behaviors > entries, and behavior > triggers > entries. Whatever rows
// they are handed, each getter keeps only those of its parent, and each @Transform only the viewer's.
import { Expose, Transform } from 'class-transformer';
import { Nested } from '../http/fields/property.decorators.js';

export class BehaviorWithEntriesDto extends BehaviorDto {
  loop!: Loop;

  @Expose()
  @Nested([EntryDto], { description: 'Yours, with this trigger and behavior, newest first.' })
  @Transform(entriesOfViewer)
  get entries(): Entry[] {
    const { entries, trigger } = this.loop;
    return entries.filter(
      (entry) => entry.behaviorId === this.id && entry.triggerId === trigger.id,
    );
  }
}

export class TriggerWithEntriesDto extends TriggerDto {
  loop!: Loop;

  @Expose()
  @Nested([EntryDto], { description: 'Yours, with this behavior and trigger, newest first.' })
  @Transform(entriesOfViewer)
  get entries(): Entry[] {
    const { entries, behavior } = this.loop;
    return entries.filter(
      (entry) => entry.triggerId === this.id && entry.behaviorId === behavior.id,
    );
  }
}

export class TriggerViewDto extends TriggerDto {
  loops!: Loop[];

  @Expose()
  @Nested([BehaviorWithEntriesDto], { description: 'What followed it, in name order.' })
  @Transform(loopsOfViewer)
  get behaviors(): BehaviorWithEntriesDto[] {
    return this.loops
      .filter((loop) => loop.trigger.id === this.id)
      .map((loop) => Object.assign(new BehaviorWithEntriesDto(), loop.behavior, { loop }));
  }
}

export class BehaviorViewDto extends BehaviorDto {
  loops!: Loop[];

  @Expose()
  @Nested([TriggerWithEntriesDto], { description: 'Your triggers that led to it, in name order.' })
  @Transform(loopsOfViewer)
  get triggers(): TriggerWithEntriesDto[] {
    return this.loops
      .filter((loop) => loop.behavior.id === this.id)
      .map((loop) => Object.assign(new TriggerWithEntriesDto(), loop.trigger, { loop }));
  }
}

function entriesOfViewer({ value: entries, options }: Filtering<Entry>): Entry[] {
  const { viewer } = contextOf(options);
  return entries.filter((entry) => isOwnedBy(entry, viewer));
}

function loopsOfViewer({ value: parents, options }: Filtering<{ loop: Loop }>): object[] {
  const { viewer } = contextOf(options);
  return parents.filter(({ loop }) => hasEntriesOf(viewer, loop));
}

/** A loop with none is left out, so that even its trigger or behavior does not show. */
export function hasEntriesOf(viewer: ViewerId | undefined, loop: Loop): boolean {
  const { trigger, behavior, entries } = loop;
  if (!isOwnedBy(trigger, viewer) || !isBehaviorVisibleTo(behavior, viewer)) return false;
  return entries.some(
    (entry) =>
      isOwnedBy(entry, viewer) &&
      entry.triggerId === trigger.id &&
      entry.behaviorId === behavior.id,
  );
}
