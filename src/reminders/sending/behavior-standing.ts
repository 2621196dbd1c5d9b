import { Injectable } from '@nestjs/common';
import { toThreeDecimals } from '../../common/amounts.js';
import { type Day, dayOf, formatDay } from '../../common/time/day.js';
import { Zone } from '../../common/time/zone.js';
import type { BehaviorWithGoal } from '../../database/entities/goal.entity.js';
import type { ViewerContext } from '../../http/viewer.js';
import type { RunningAmountDto } from '../../insights/amounts/amounts.dto.js';
import { actedOn } from '../../insights/facts.js';
import {
  firstDayNeeded,
  RUNNING_COLUMNS,
  runningGoalOf,
} from '../../insights/recent/running-goals.js';
import { EntriesRepository } from '../../store/entries.repository.js';
import { GoalsRepository } from '../../store/goals.repository.js';

interface Standing {
  /** Nothing more is asked on that day, so a reminder stays quiet. */
  isSettled: boolean;
  /** Of a goal with an amount. */
  progress: RunningAmountDto | null;
}

/** How far along a behavior is on a day, just as the Log screen has it. */
@Injectable()
export class BehaviorStanding {
  constructor(
    private readonly goals: GoalsRepository,
    private readonly entries: EntriesRepository,
  ) {}

  async on(ctx: ViewerContext, behavior: BehaviorWithGoal, day: Day): Promise<Standing> {
    const { id: behaviorId } = behavior;
    const now = new Zone(ctx.viewer.timeZone).atInstant(Date.now());
    const viewpoint = { ...ctx.viewer, today: day, now };
    const from = formatDay(behavior.goal ? firstDayNeeded([behavior], viewpoint) : day);
    const to = formatDay(day);
    const entries = await this.entries.findInTimeOrder(
      ctx,
      { behaviorId, from, to },
      RUNNING_COLUMNS,
    );
    const skips = (await this.goals.findSkips(ctx, [behaviorId], from)).get(behaviorId) ?? [];
    const goal =
      behavior.goal && runningGoalOf({ behavior, entries, skips, earlierGoals: [] }, viewpoint);
    const isDayOff = skips.includes(to);

    if (goal?.progress)
      return { isSettled: isDayOff || isReached(goal.progress), progress: goal.progress };
    const isDone = actedOn(entries).some((entry) => dayOf(entry, viewpoint.dayStartHour) === day);
    const isMet = Boolean(goal?.period && goal.period.done >= goal.period.needed);
    return { isSettled: isDayOff || isDone || isMet, progress: null };
  }
}

/** A limit of 0 is not reached by doing nothing. */
function isReached(progress: RunningAmountDto): boolean {
  const counted = countedOf(progress);
  return counted >= progress.target && (progress.goal === 'build' || counted > 0);
}

export function countedOf({ total, excused }: RunningAmountDto): number {
  return toThreeDecimals(total - excused);
}
