import { Injectable } from '@nestjs/common';
import { pluck } from '../../common/collections/pick.js';
import { dayOfDate, formatDay } from '../../common/time/day.js';
import { formatTimeOfDay } from '../../common/time/recurrence.js';
import { currentDateOf } from '../../common/time/zone.js';
import { Database } from '../../database/database.js';
import type { Selection } from '../../http/fields/selection.js';
import type { List } from '../../http/serialization/envelope.js';
import type { Viewer, ViewerContext } from '../../http/viewer.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { EntriesRepository, type EntryWithNames } from '../../store/entries.repository.js';
import { TriggersRepository } from '../../store/triggers.repository.js';
import { timeToRemind, type UsualTime, usualTimeOf } from '../evidence/usual-time.js';
import { FACT_COLUMNS, leadingLoops } from '../facts.js';
import { GoalFactsLoader } from '../goal-facts-loader.js';
import type { LoopDto } from '../insights.dto.js';
import type { Insight } from '../insights.service.js';
import { loopsOf } from '../loops.js';
import { mostFrequentLately, NEWEST_ENTRIES } from './frequent.js';
import { lastTimesOf, RECALL_COLUMNS, SEARCHED_ENTRIES } from './last-times.js';
import type { CueTimingDto, TriggerQuery, RunningGoalDto, TodayQuery } from './recent.dto.js';
import {
  firstDayNeeded,
  MAX_RUNNING_GOALS,
  RUNNING_COLUMNS,
  runningGoalOf,
} from './running-goals.js';

export const TIMED_DAYS = 90;
export const TIMED_ENTRIES = 300;

/** What a client needs for its first screen. No answer reads the whole journal. */
@Injectable()
export class RecentService {
  constructor(
    private readonly database: Database,
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly goalFacts: GoalFactsLoader,
    private readonly entries: EntriesRepository,
  ) {}

  frequent(viewer: Viewer, filter: TriggerQuery): Promise<List<LoopDto>> {
    return this.database.snapshotAs(viewer, async (ctx) => {
      const entries = await this.entries.findNewest(ctx, filter, [...FACT_COLUMNS], NEWEST_ENTRIES);
      const triggerIds = entries.map(({ triggerId }) => triggerId);
      const behaviorIds = entries.map(({ behaviorId }) => behaviorId);
      const triggers = await this.triggers.findByIds(ctx, triggerIds, ['name', 'archived']);
      const behaviors = await this.behaviors.findByIds(ctx, behaviorIds, ['name', 'archived']);
      const loops = loopsOf({
        entries,
        ...leadingLoops(entries),
        triggers: triggers.filter(({ archived }) => !archived),
        behaviors: behaviors.filter(({ archived }) => !archived),
        placeholderIds: await this.triggers.findPlaceholderIds(ctx),
      });
      return { items: mostFrequentLately(loops, entries) };
    });
  }

  lastTimes(
    viewer: Viewer,
    filter: TriggerQuery,
    { fields }: Selection,
  ): Promise<List<EntryWithNames>> {
    return this.database.snapshotAs(viewer, async (ctx) => {
      const newest = await this.entries.findNewest(
        ctx,
        filter,
        [...RECALL_COLUMNS],
        SEARCHED_ENTRIES,
      );
      const ids = pluck(lastTimesOf(newest, await this.triggers.findPlaceholderIds(ctx)), 'id');
      const columns = [...fields, 'instant', 'triggerName', 'behaviorName'];
      const entries = await this.entries.findByIds(ctx, ids, columns);
      return { items: entries.sort((a, b) => b.instant - a.instant || b.id.localeCompare(a.id)) };
    });
  }

  async timingOf(viewer: Viewer, triggerId: string): Promise<CueTimingDto> {
    const usual = await this.database.readAs(viewer, (ctx) => this.usualTime(ctx, triggerId));
    return {
      usual: usual && {
        ...usual,
        time: formatTimeOfDay(usual.time),
        reminderTime: formatTimeOfDay(timeToRemind(usual)),
      },
    };
  }

  async usualTime(ctx: ViewerContext, triggerId: string): Promise<UsualTime | null> {
    const from = formatDay(dayOfDate(currentDateOf(ctx.viewer)) - TIMED_DAYS + 1);
    const filter = { triggerId, from, timeKnown: true };
    const entries = await this.entries.findNewest(
      ctx,
      filter,
      ['instant', 'utcOffset'],
      TIMED_ENTRIES,
    );
    return usualTimeOf(entries, ctx.viewer.dayStartHour);
  }

  runningGoals(viewer: Viewer, { today }: TodayQuery): Promise<Insight<RunningGoalDto>> {
    return this.database.snapshotAs(viewer, async (ctx) => {
      const page = await this.behaviors.findWithGoals(ctx, MAX_RUNNING_GOALS, 'unarchived');
      const behaviors = page.items;
      if (behaviors.length === 0) return { items: [], truncated: false };

      const viewpoint = { ...viewer, ...(await this.entries.findPresent(ctx)) };
      if (today) viewpoint.today = dayOfDate(today);
      const from = formatDay(firstDayNeeded(behaviors, viewpoint));
      const entries = await this.entries.findInTimeOrder(ctx, { from }, RUNNING_COLUMNS);
      const goals = await this.goalFacts.load(ctx, behaviors, entries, from);
      const items = goals.map((goal) => runningGoalOf(goal, viewpoint));
      return { items, truncated: page.nextCursor !== null };
    });
  }
}
