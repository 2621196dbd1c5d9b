// The JSON in `trashed_parents`. Backups keep it: add optional fields, and change none.
import type { Behavior } from '../../database/entities/behavior.entity.js';
import type { NewRecord } from '../../database/entities/columns.js';
import type { GoalWithHistory } from '../../database/entities/earlier-goal.entity.js';
import type { Parent } from '../../database/entities/entry.entity.js';
import type { PlanFields } from '../../database/entities/plan.entity.js';
import type { ReminderSettings } from '../../database/entities/reminder.entity.js';
import type { TrashItem } from '../../database/entities/trash-item.entity.js';
import type { Trigger } from '../../database/entities/trigger.entity.js';
import type { UnitSettings } from '../../database/entities/unit.entity.js';

/** The names that find a record beside its own. */
export interface OtherNames {
  formerNames?: string[];
  /** As hashes. */
  importedNames?: string[];
}

/** What a user can have set on someone else's shared behavior without relying on it. */
export interface Marks extends OtherNames {
  archived: boolean;
}

/** Only the record that was deleted has its other names and its reminders. */
interface Snapshot extends NewRecord, OtherNames {
  name: string;
  description: string | null;
  archived: boolean;
  reminders?: (NewRecord & ReminderSettings)[];
}

export interface TriggerSnapshot extends Snapshot, Pick<Trigger, 'category' | 'placeholder'> {
  /** Only if the deletion took it. */
  plan?: PlanFields;
}

export interface BehaviorSnapshot extends Snapshot, Pick<Behavior, 'type' | 'visibility'> {
  mine: boolean;
  /** Only of the record that was deleted. */
  goal?: Omit<GoalWithHistory, 'amount' | 'earlierGoals'> & Partial<GoalWithHistory>;
  unit?: UnitSettings;
  skips?: string[];
}

export interface Snapshots {
  trigger: TriggerSnapshot;
  behavior: BehaviorSnapshot;
}

/** A row of `trashed_parents`, parsed. */
export interface TrashedSnapshots<Type extends Parent> {
  snapshot: Snapshots[Type];
  successor: Snapshots[Type] | null;
}

/** What it was merged into, if anything. The deleted record itself always comes back. */
export function snapshotToRestore<Type extends Parent>(
  { snapshot, successor }: TrashedSnapshots<Type>,
  item: TrashItem,
): Snapshots[Type] {
  return item.type !== 'entry' && item.id === snapshot.id ? snapshot : (successor ?? snapshot);
}

/** For a record that is trashed again before its first deletion was restored. */
export function mergeSnapshots<Both extends Snapshot & { skips?: string[] }>(
  earlier: Both | undefined,
  later: Both,
): Both {
  const both = { ...earlier, ...later };
  for (const list of ['skips', 'formerNames', 'importedNames'] as const) {
    if (earlier?.[list] && later[list])
      both[list] = [...new Set([...earlier[list], ...later[list]])];
  }
  if (earlier?.reminders && later.reminders) {
    const times = later.reminders.map(({ time }) => time);
    both.reminders = [
      ...earlier.reminders.filter(({ time }) => !times.includes(time)),
      ...later.reminders,
    ];
  }
  return both;
}

const COMMON_COLUMNS = ['id', 'createdAt', 'updatedAt', 'name', 'description', 'archived'] as const;

/** The columns that a snapshot holds, and that bring its record back. */
export const SNAPSHOT_COLUMNS = {
  trigger: [...COMMON_COLUMNS, 'category', 'placeholder'],
  behavior: [...COMMON_COLUMNS, 'type', 'visibility'],
} as const;
