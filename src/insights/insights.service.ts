import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { BehaviorsRepository } from '../behaviors/behaviors.repository.js';
import { Database } from '../database/database.js';
import { EntriesRepository, type EntryFilter } from '../entries/entries.repository.js';
import type { List } from '../http/serialization/envelope.js';
import { type DayRangeQuery, daysOf } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import type { MaybeTruncated } from '../journal/loops.js';
import { type Day, formatDay } from '../time/day.js';
import { TriggersRepository } from '../triggers/triggers.repository.js';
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
import { RECENT, todayOf } from './today.js';

export type Swaps = MaybeTruncated<List<SwapDto>> & { minimumSample: number };

@Injectable()
export class InsightsService {
  constructor(
    private readonly database: Database,
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly entries: EntriesRepository,
  ) {}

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
      const ctx = { viewer, manager };
      const { items: behaviors, nextCursor } = await this.behaviors.findWithGoals(ctx, MAX_ROWS);
      const entries = await this.entries.findAll(ctx, range, FACT_COLUMNS);
      const today = Math.min(await this.today(ctx), daysOf(range).last ?? Infinity);
      const items = goalsOf({ entries, behaviors }, viewer.dayStartHour, today);
      return { items, truncated: nextCursor !== null };
    });
  }

  async calendar(viewer: Viewer, filter: EntryFilter): Promise<List<CalendarDayDto>> {
    return { items: calendarOf(await this.readEntries(viewer, filter), viewer.dayStartHour) };
  }

  async rhythm(viewer: Viewer, filter: EntryFilter): Promise<List<RhythmCellDto>> {
    return { items: rhythmOf(await this.readEntries(viewer, filter), viewer.dayStartHour) };
  }

  async map(viewer: Viewer, range: DayRangeQuery): Promise<string> {
    return drawMap(await this.facts(viewer, range), viewer.dayStartHour);
  }

  async heatmap(viewer: Viewer, filter: EntryFilter): Promise<string> {
    const today = await this.database.read((manager) => this.today({ viewer, manager }));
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

  private readEntries(viewer: Viewer, filter: EntryFilter): Promise<Fact[]> {
    return this.database.read((manager) =>
      this.entries.findAll({ viewer, manager }, filter, FACT_COLUMNS),
    );
  }

  private facts(viewer: Viewer, filter: EntryFilter): Promise<Facts> {
    return this.database.snapshot(async (manager) => {
      const ctx = { viewer, manager };
      const entries = await this.entries.findAll(ctx, filter, FACT_COLUMNS);
      if (entries.length > MAX_ROWS) await letOthersRun();
      const { loops, firstLeftOut } = leadingLoops(entries);
      if (entries.length > MAX_ROWS) await letOthersRun();
      const shown = loops.flatMap(([entry]) => entry ?? []);
      const triggerIds = shown.map(({ triggerId }) => triggerId);
      const behaviorIds = shown.map(({ behaviorId }) => behaviorId);
      const triggers = await this.triggers.findByIds(ctx, triggerIds, ['name']);
      const behaviors = await this.behaviors.findByIds(ctx, behaviorIds, ['name', 'goal']);
      return { entries, loops, firstLeftOut, triggers, behaviors };
    });
  }

  private async today(ctx: ViewerContext): Promise<Day> {
    const now = Date.now();
    return todayOf(ctx.viewer, await this.entries.findLatestByOffset(ctx, now - RECENT, now), now);
  }
}
