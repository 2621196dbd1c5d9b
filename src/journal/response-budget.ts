import { merged } from '../common/collections/merged.js';
import type { Entry } from '../database/entities/entry.entity.js';
import type { BehaviorWithGoal } from '../database/entities/goal.entity.js';
import type { Trigger } from '../database/entities/trigger.entity.js';
import { MIB } from '../http/memory/byte-budget.js';
import { groupIntoLoops, type JournalRows, type MaybeTruncated } from './loops.js';

export const MAX_NESTED_ENTRIES = 50_000;
export const MAX_RESPONSE_BYTES = 64 * MIB;

/** About the largest size of an entry's JSON without its text. */
export const ENTRY_BYTES = 395;

/** Which parts a response has. */
export interface Layout {
  listsTriggers: boolean;
  nestsBehaviors: boolean;
  nestsTriggers: boolean;
  /** In how many views each entry is written out. */
  entryCopies: number;
}

export interface EntriesRead {
  /** Newest first. */
  entries: Entry[];
  /** An upper estimate of the size of their JSON. */
  bytes: number;
  truncated: boolean;
}

function jsonBytes(row: object): number {
  return Buffer.byteLength(JSON.stringify(merged(row, { nameKey: undefined })));
}

/** How many of the items, from the start, fit into the room. */
export function countThatFit<T>(items: T[], room: number, sizeOf: (item: T) => number): number {
  let used = 0;
  for (const [index, item] of items.entries()) {
    used += sizeOf(item);
    if (used > room) return index;
  }
  return items.length;
}

/**
 * Groups the rows, dropping the oldest entries if the response would be too large. A parent is
 * repeated under each of its partners, so many different loops are large even with small entries.
 */
export function withinBudget(
  allTriggers: Trigger[],
  behaviors: BehaviorWithGoal[],
  read: EntriesRead,
  layout: Layout,
  maxBytes: number = MAX_RESPONSE_BYTES,
): MaybeTruncated<JournalRows> {
  const sizes = new Map([...allTriggers, ...behaviors].map((row) => [row.id, jsonBytes(row)]));
  const sizeOf = (id: string): number => sizes.get(id) ?? 0;
  const loopBytes = (triggerId: string, behaviorId: string): number =>
    (layout.nestsTriggers ? sizeOf(triggerId) : 0) +
    (layout.nestsBehaviors ? sizeOf(behaviorId) : 0);

  let triggers = allTriggers;
  let room = maxBytes;
  if (layout.listsTriggers) {
    const fitting = countThatFit(allTriggers, maxBytes / 2, ({ id }) => sizeOf(id));
    triggers = allTriggers.slice(0, Math.min(fitting, MAX_NESTED_ENTRIES));
    for (const { id } of triggers) room -= sizeOf(id);
  }
  const truncated = read.truncated || triggers.length < allTriggers.length;

  const rows = groupIntoLoops(triggers, behaviors, read.entries);
  let estimate = read.bytes * layout.entryCopies;
  for (const { id, loops } of rows.behaviors) {
    estimate += sizeOf(id);
    for (const { trigger } of loops) estimate += loopBytes(trigger.id, id);
  }
  if (estimate <= room) return { ...rows, truncated };

  // The first entry of a loop or of a behavior also pays for the parents that it brings in.
  const paidFor = new Set<string>();
  const count = countThatFit(read.entries, room, (entry) => {
    const { triggerId, behaviorId } = entry;
    const loop = triggerId + behaviorId;
    let bytes = jsonBytes(entry) * layout.entryCopies;
    if (!paidFor.has(loop)) bytes += loopBytes(triggerId, behaviorId);
    if (!paidFor.has(behaviorId)) bytes += sizeOf(behaviorId);
    paidFor.add(loop).add(behaviorId);
    return bytes;
  });
  const kept = groupIntoLoops(triggers, behaviors, read.entries.slice(0, count));
  return { ...kept, truncated: truncated || count < read.entries.length };
}
