import { Injectable } from '@nestjs/common';
import { pluck } from '../../common/collections/pick.js';
import { fold } from '../../common/text/fold.js';
import { type Day, dayOf, formatDay } from '../../common/time/day.js';
import { currentDateOf } from '../../common/time/zone.js';
import { DAILY, GOAL_FIELDS } from '../../database/entities/goal.entity.js';
import { type GoalFields, GoalsRepository } from '../../store/goals.repository.js';
import { type UnitFields, UnitsRepository } from '../../store/units.repository.js';
import type { EntryDraft, ParentDraft } from '../draft.js';
import {
  type ImportContext,
  ImportsRepository,
  type Receipt,
} from '../history/imports.repository.js';
import { TargetFiller } from '../history/target-filler.js';
import { versionOfGoal, versionOfUnit } from '../history/versions.js';
import { assertRoomFor } from '../limits.js';
import { type Job, withIds } from './job.js';
import { STORING_MESSAGES } from './storing.messages.js';

/** Stores a file's goals and units, for the behaviors that have none. */
@Injectable()
export class GoalsWriter {
  constructor(
    private readonly goals: GoalsRepository,
    private readonly units: UnitsRepository,
    private readonly imports: ImportsRepository,
    private readonly targets: TargetFiller,
  ) {}

  /** Before `storeGoals`, which would take these goals for the user's own. */
  async fillInTargets(
    ctx: ImportContext,
    { draft, format, ids, findings }: Job,
  ): Promise<Receipt[]> {
    // Our own export says what the goal was, and never left an amount out.
    const parents = format === 'json' ? [] : withIds(draft.parents.behavior, ids);
    const withAmounts = parents.flatMap(([behaviorId, { goal }]) =>
      typeof goal?.amount === 'number' ? { behaviorId, ...DAILY, earlierGoals: [], ...goal } : [],
    );
    const filled = await this.targets.fill(ctx, withAmounts);
    if (filled.length > 0)
      findings.warn(STORING_MESSAGES.targetsFilledIn({ count: filled.length }));
    return filled;
  }

  async storeGoals(ctx: ImportContext, job: Job): Promise<Receipt[]> {
    const { draft, format, ids, findings } = job;
    const stored = new Map<string, Omit<GoalFields, 'earlierGoals'>>(
      (await this.goals.findAll(ctx)).map((goal) => [goal.behaviorId, goal]),
    );
    const withGoals = withIds(
      draft.parents.behavior.filter(({ goal }) => goal),
      ids,
    );
    const addedBefore = await this.imports.findAddedBefore(
      ctx,
      format,
      'goal',
      pluck(withGoals, 0),
    );
    const user = { ...ctx.viewer, ...draft.settings };
    const firstDays = firstDaysOf(draft.entries, user.dayStartHour);
    const today = currentDateOf(user);
    const goals: GoalFields[] = [];
    for (const [behaviorId, parent] of withGoals) {
      const goal = parent.goal as NonNullable<ParentDraft['goal']>;
      const own = stored.get(behaviorId);
      if (!own && !addedBefore.has(behaviorId)) {
        const firstDay = firstDays.get(parent);
        const since = firstDay === undefined ? today : formatDay(firstDay);
        const added = { behaviorId, ...DAILY, since, earlierGoals: [], ...goal };
        stored.set(behaviorId, added);
        goals.push(added);
      } else if (own && GOAL_FIELDS.some((field) => (goal[field] ?? own[field]) !== own[field])) {
        findings.warn(STORING_MESSAGES.goalKept({ name: parent.fields.name }));
      }
    }
    await this.goals.save(ctx, goals);
    assertRoomFor('earlierGoals', await this.goals.countEarlier(ctx));
    return goals.map((goal) => ({ id: goal.behaviorId, version: versionOfGoal(goal) }));
  }

  async storeUnits(ctx: ImportContext, { draft, format, ids, findings }: Job): Promise<Receipt[]> {
    const withUnits = withIds(
      draft.parents.behavior.filter(({ unit }) => unit),
      ids,
    );
    if (withUnits.length === 0) return [];
    const stored = new Map(
      (await this.units.findAll(ctx)).map((one) => [one.behaviorId, one.unit]),
    );
    const addedBefore = await this.imports.findAddedBefore(
      ctx,
      format,
      'unit',
      pluck(withUnits, 0),
    );
    const units: UnitFields[] = [];
    for (const [behaviorId, parent] of withUnits) {
      const inFile = parent.unit as NonNullable<ParentDraft['unit']>;
      const own = stored.get(behaviorId);
      if (own === undefined && !addedBefore.has(behaviorId)) {
        stored.set(behaviorId, inFile.unit);
        units.push({ behaviorId, ...inFile });
      } else if (own !== undefined && fold(own) !== fold(inFile.unit)) {
        findings.warn(
          STORING_MESSAGES.unitKept({ name: parent.fields.name, unit: own, other: inFile.unit }),
        );
      }
    }
    await this.units.save(ctx, units);
    return units.map((unit) => ({ id: unit.behaviorId, version: versionOfUnit(unit) }));
  }
}

/** For goals that do not say when they began. */
function firstDaysOf(entries: EntryDraft[], dayStartHour: number): Map<ParentDraft, Day> {
  const firstDays = new Map<ParentDraft, Day>();
  for (const { behavior, moment } of entries) {
    if (!behavior.goal) continue;
    const day = Math.max(0, dayOf(moment, dayStartHour));
    firstDays.set(behavior, Math.min(day, firstDays.get(behavior) ?? day));
  }
  return firstDays;
}
