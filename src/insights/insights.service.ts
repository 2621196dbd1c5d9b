import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../database/database.js';
import type { Behavior } from '../database/entities/behavior.entity.js';
import type { BehaviorWithGoal } from '../database/entities/goal.entity.js';
import { rowsOf } from '../database/queries/select.js';
import type { List } from '../http/serialization/envelope.js';
import { type DayRangeQuery, daysOf } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import type { MaybeTruncated } from '../journal/loops.js';
import { behaviorsIn, triggersIn } from '../journal/parents.js';
import { behaviorsFor, entriesOf, type EntryFilter } from '../journal/scoped-queries.js';
import { formatDay } from '../time/day.js';
import { calendarOf, rhythmOf } from './calendar.js';
import {
  actedOn,
  type Fact,
  FACT_COLUMNS,
  type Facts,
  leadingLoops,
  MAX_ROWS,
  MAX_SWAPS,
} from './facts.js';
import { goalsOf } from './goals.js';
import type {
  CalendarDayDto,
  GoalProgressDto,
  LoopDto,
  RhythmCellDto,
  SwapDto,
} from './insights.dto.js';
import { loopsOf } from './loops.js';
import { drawHeatmap, yearToShow } from './pictures/heatmap.js';
import { drawMap } from './pictures/map.js';
import { MINIMUM_SAMPLE, swapsOf } from './swaps.js';
import { todayOf } from './today.js';

export type Swaps = MaybeTruncated<List<SwapDto>> & { minimumSample: number };

@Injectable()
export class InsightsService {
  constructor(private readonly database: Database) {}

  async loops(viewer: Viewer, range: DayRangeQuery): Promise<MaybeTruncated<List<LoopDto>>> {
    const facts = await this.facts(viewer, range);
    return { items: loopsOf(facts), truncated: facts.firstLeftOut !== undefined };
  }

  async swaps(viewer: Viewer, range: DayRangeQuery): Promise<Swaps> {
    const facts = await this.facts(viewer, range);
    const swaps = swapsOf(loopsOf(facts));
    return {
      items: swaps.slice(0, MAX_SWAPS),
      minimumSample: MINIMUM_SAMPLE,
      truncated:
        swaps.length > MAX_SWAPS || actedOn(facts.firstLeftOut ?? []).length >= MINIMUM_SAMPLE,
    };
  }

  goals(viewer: Viewer, range: DayRangeQuery): Promise<MaybeTruncated<List<GoalProgressDto>>> {
    return this.database.snapshot(async (manager) => {
      const query = behaviorsFor(manager, viewer, [
        'id',
        'name',
        'nameKey',
        'goal',
        'creatorId',
        'visibility',
      ]);
      query.andWhere('g.goal IS NOT NULL').orderBy('b.nameKey').addOrderBy('b.id');
      const withGoal = await rowsOf<Behavior, BehaviorWithGoal>(query.limit(MAX_ROWS + 1));
      const behaviors = withGoal.slice(0, MAX_ROWS);
      const entries = await readFacts(manager, viewer, range);
      const today = Math.min(await todayOf(manager, viewer), daysOf(range).last ?? Infinity);
      return {
        items: goalsOf({ entries, behaviors }, viewer.dayStartHour, today),
        truncated: withGoal.length > MAX_ROWS,
      };
    });
  }

  async calendar(viewer: Viewer, filter: EntryFilter): Promise<List<CalendarDayDto>> {
    return { items: calendarOf(await this.entries(viewer, filter), viewer.dayStartHour) };
  }

  async rhythm(viewer: Viewer, filter: EntryFilter): Promise<List<RhythmCellDto>> {
    return { items: rhythmOf(await this.entries(viewer, filter), viewer.dayStartHour) };
  }

  async map(viewer: Viewer, range: DayRangeQuery): Promise<string> {
    return drawMap(await this.facts(viewer, range), viewer.dayStartHour);
  }

  async heatmap(viewer: Viewer, filter: EntryFilter): Promise<string> {
    const today = await this.database.read((manager) => todayOf(manager, viewer));
    const year = yearToShow(daysOf(filter), today);
    const facts = await this.facts(viewer, {
      ...filter,
      from: formatDay(year.first),
      to: formatDay(year.last),
    });
    const subject = [
      filter.triggerId && facts.triggers[0]?.name,
      filter.behaviorId && facts.behaviors[0]?.name,
    ];
    return drawHeatmap(
      calendarOf(facts.entries, viewer.dayStartHour),
      year,
      subject.filter(Boolean).join(' → '),
    );
  }

  private entries(viewer: Viewer, filter: EntryFilter): Promise<Fact[]> {
    return this.database.read((manager) => readFacts(manager, viewer, filter));
  }

  private facts(viewer: Viewer, filter: EntryFilter): Promise<Facts> {
    return this.database.snapshot(async (manager) => {
      const entries = await readFacts(manager, viewer, filter);
      if (entries.length > MAX_ROWS) await letOthersRun();
      const { loops, firstLeftOut } = leadingLoops(entries);
      if (entries.length > MAX_ROWS) await letOthersRun();
      const shown = loops.flatMap(([entry]) => entry ?? []);
      const triggers = await triggersIn(manager, viewer, shown, ['id', 'name', 'userId']);
      const behaviors = await behaviorsIn(manager, viewer, shown, [
        'id',
        'name',
        'goal',
        'creatorId',
        'visibility',
      ]);
      return { entries, loops, firstLeftOut, triggers, behaviors };
    });
  }
}

function readFacts(manager: EntityManager, viewer: Viewer, filter: EntryFilter): Promise<Fact[]> {
  // The order of the index that holds these columns, so it costs no sorting.
  const query = entriesOf(manager, viewer, [...FACT_COLUMNS], filter);
  return rowsOf(query.orderBy('e.triggerId').addOrderBy('e.instant').addOrderBy('e.id'));
}
