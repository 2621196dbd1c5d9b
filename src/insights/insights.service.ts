import { Injectable } from '@nestjs/common';
import { byId, groupBy } from '../common/collections/groups.js';
import { letOthersRun, mapPaced } from '../common/collections/pace.js';
import { pluck } from '../common/collections/pick.js';
import { formatDay } from '../common/time/day.js';
import { Database } from '../database/database.js';
import { planOf } from '../database/entities/plan.entity.js';
import type { List } from '../http/serialization/envelope.js';
import { type DayRangeQuery, daysOf } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import type { MaybeTruncated } from '../journal/loops.js';
import { BehaviorsRepository } from '../store/behaviors.repository.js';
import { EntriesRepository, type EntryFilter } from '../store/entries.repository.js';
import { TriggersRepository } from '../store/triggers.repository.js';
import { Calendar, Rhythm, TALLIED_COLUMNS, type Tally } from './calendar.js';
import { MoodComparisons } from './evidence/mood-comparisons.js';
import { actedOn, FACT_COLUMNS, type Facts, leadingLoops, MAX_ROWS, MAX_SWAPS } from './facts.js';
import { GoalFactsLoader } from './goal-facts-loader.js';
import { goalProgressOf } from './goals.js';
import type {
  CalendarDayDto,
  GoalProgressDto,
  LoopDto,
  PlanProgressDto,
  RhythmCellDto,
  RhythmDto,
  SwapDto,
} from './insights.dto.js';
import { loopsOf } from './loops.js';
import { drawHeatmap, yearToShow } from './pictures/heatmap.js';
import { drawMap } from './pictures/map.js';
import { type NamedPlan, progressOfPlans } from './plans.js';
import { candidatesOf, MINIMUM_SAMPLE, swapsOf } from './swaps.js';

export type Insight<Row> = MaybeTruncated<List<Row>>;
export type Swaps = Insight<SwapDto> & { resisting: SwapDto[]; minimumSample: number };
export type RhythmCells = List<RhythmCellDto> & Pick<RhythmDto, 'busiestHour' | 'busiestWeekday'>;

@Injectable()
export class InsightsService {
  constructor(
    private readonly database: Database,
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly goalFacts: GoalFactsLoader,
    private readonly entries: EntriesRepository,
  ) {}

  async loops(viewer: Viewer, range: DayRangeQuery): Promise<Insight<LoopDto>> {
    const facts = await this.facts(viewer, range);
    return { items: loopsOf(facts), truncated: facts.firstLeftOut !== undefined };
  }

  async swaps(viewer: Viewer, range: DayRangeQuery): Promise<Swaps> {
    const facts = await this.facts(viewer, range);
    // Each step takes tens of milliseconds on a long journal.
    const candidates = candidatesOf(loopsOf(facts), facts.placeholderIds);
    await letOthersRun();
    const comparisons = new MoodComparisons(facts, viewer.dayStartHour);
    await letOthersRun();
    const swaps = swapsOf(candidates.slice(0, MAX_SWAPS), comparisons);
    const shown = groupBy(swaps, ({ alternatives }) => alternatives.length > 0);
    return {
      // Apart, because clients may count on a first alternative in each row of the list.
      items: shown.get(true) ?? [],
      resisting: shown.get(false) ?? [],
      minimumSample: MINIMUM_SAMPLE,
      truncated:
        candidates.length > MAX_SWAPS || actedOn(facts.firstLeftOut ?? []).length >= MINIMUM_SAMPLE,
    };
  }

  goals(viewer: Viewer, range: DayRangeQuery): Promise<Insight<GoalProgressDto>> {
    return this.database.snapshotAs(viewer, async (ctx) => {
      const { items: behaviors, nextCursor } = await this.behaviors.findWithGoals(ctx, MAX_ROWS);
      const entries = await this.entries.findAll(ctx, {}, FACT_COLUMNS);
      const goals = await this.goalFacts.load(ctx, behaviors, entries);
      const { first, last = Infinity } = daysOf(range);
      const { today, now } = await this.entries.findPresent(ctx);
      const viewpoint = { ...viewer, first, today: Math.min(today, last), now };
      // Each goal walks through all its days, and there can be thousands of goals.
      const items = await mapPaced(goals, (goal) => goalProgressOf(goal, viewpoint));
      return { items, truncated: nextCursor !== null };
    });
  }

  plans(viewer: Viewer, range: DayRangeQuery): Promise<Insight<PlanProgressDto>> {
    return this.database.snapshotAs(viewer, async (ctx) => {
      const { items: plans, truncated } = await this.namedPlans(ctx);
      const entries = plans.length > 0 ? await this.entries.findAll(ctx, range, FACT_COLUMNS) : [];
      return { items: progressOfPlans(plans, entries, viewer.dayStartHour), truncated };
    });
  }

  async calendar(viewer: Viewer, filter: EntryFilter): Promise<List<CalendarDayDto>> {
    const items = await this.database.readAs(viewer, (ctx) =>
      this.tally(ctx, filter, new Calendar(viewer.dayStartHour, filter.behaviorId !== undefined)),
    );
    return { items };
  }

  async rhythm(viewer: Viewer, filter: EntryFilter): Promise<RhythmCells> {
    const withTime = { ...filter, timeKnown: true };
    const rhythm = new Rhythm(viewer.dayStartHour);
    const items = await this.database.readAs(viewer, (ctx) => this.tally(ctx, withTime, rhythm));
    return { items, busiestHour: rhythm.hours.slot(), busiestWeekday: rhythm.weekdays.slot() };
  }

  async map(viewer: Viewer, range: DayRangeQuery): Promise<string> {
    return drawMap(await this.facts(viewer, range), viewer.dayStartHour);
  }

  async heatmap(viewer: Viewer, filter: EntryFilter): Promise<string> {
    const { days, year, subject } = await this.database.snapshotAs(viewer, async (ctx) => {
      const year = yearToShow(daysOf(filter), (await this.entries.findPresent(ctx)).today);
      const inYear = { ...filter, from: formatDay(year.first), to: formatDay(year.last) };
      const days = await this.tally(ctx, inYear, new Calendar(viewer.dayStartHour));
      return { days, year, subject: days.length > 0 ? await this.subjectOf(ctx, filter) : '' };
    });
    return drawHeatmap(days, year, subject);
  }

  /** In their triggers' name order. */
  async namedPlans(ctx: ViewerContext): Promise<Insight<NamedPlan>> {
    const { items: triggers, nextCursor } = await this.triggers.findWithPlans(ctx, MAX_ROWS);
    const behaviorIds = triggers.flatMap(({ planBehaviorId }) => planBehaviorId ?? []);
    const behaviors = byId(await this.behaviors.findByIds(ctx, behaviorIds, ['name']));
    const items = triggers.flatMap((trigger) => {
      const plan = planOf(trigger);
      const behavior = plan && behaviors.get(plan.behaviorId);
      return behavior ? { trigger, behavior, since: plan.since } : [];
    });
    return { items, truncated: nextCursor !== null };
  }

  private async tally<Row>(
    ctx: ViewerContext,
    filter: EntryFilter,
    tally: Tally<Row>,
  ): Promise<Row[]> {
    await this.entries.forEach(ctx, filter, TALLIED_COLUMNS, (entry) => {
      tally.add(entry);
    });
    return tally.rows();
  }

  /** The names of the parents that a filter gives. */
  private async subjectOf(
    ctx: ViewerContext,
    { triggerId, behaviorId }: EntryFilter,
  ): Promise<string> {
    const parents = [
      ...(await this.triggers.findByIds(ctx, triggerId ? [triggerId] : [], ['name'])),
      ...(await this.behaviors.findByIds(ctx, behaviorId ? [behaviorId] : [], ['name'])),
    ];
    return pluck(parents, 'name').join(' → ');
  }

  private facts(viewer: Viewer, filter: EntryFilter): Promise<Facts> {
    return this.database.snapshotAs(viewer, async (ctx) => {
      const entries = await this.entries.findAll(ctx, filter, FACT_COLUMNS);
      const { loops, firstLeftOut } = leadingLoops(entries);
      const shown = loops.flatMap(([entry]) => entry ?? []);
      const triggerIds = pluck(shown, 'triggerId');
      const behaviorIds = pluck(shown, 'behaviorId');
      const triggers = await this.triggers.findByIds(ctx, triggerIds, ['name']);
      const behaviors = await this.behaviors.findByIds(ctx, behaviorIds, ['name', 'goal']);
      const placeholderIds = await this.triggers.findPlaceholderIds(ctx);
      return { entries, loops, firstLeftOut, triggers, behaviors, placeholderIds };
    });
  }
}
