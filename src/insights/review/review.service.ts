import { Injectable } from '@nestjs/common';
import { byId, groupBy } from '../../common/collections/groups.js';
import { pluck } from '../../common/collections/pick.js';
import { formatDay } from '../../common/time/day.js';
import { Database } from '../../database/database.js';
import { type DayRangeQuery, daysOf } from '../../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../../http/viewer.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { EntriesRepository } from '../../store/entries.repository.js';
import { GoalsRepository } from '../../store/goals.repository.js';
import { TriggersRepository } from '../../store/triggers.repository.js';
import { type Fact, FACT_COLUMNS, MAX_ROWS } from '../facts.js';
import { GoalFactsLoader } from '../goal-facts-loader.js';
import type { GoalFacts } from '../goals.js';
import { type Insight, InsightsService } from '../insights.service.js';
import type {
  ReviewDto,
  ReviewedLoopDto,
  ReviewQuery,
  ScopeQuery,
  WeekDto,
  WeekListDto,
} from './review.dto.js';
import { Review, spansOf } from './review.js';
import { Scope } from './scope.js';
import { habitWeeksOf, MAX_CHARTED_HABITS, MAX_CHARTED_PLANS, weeksOf } from './weeks.js';

export type Weeks = Insight<WeekDto> & Pick<WeekListDto, 'habits' | 'plans'>;

/** What a person may show to someone else, narrowed to the triggers and behaviors they choose. */
@Injectable()
export class ReviewService {
  constructor(
    private readonly database: Database,
    private readonly insights: InsightsService,
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly goalsRepository: GoalsRepository,
    private readonly goalFacts: GoalFactsLoader,
    private readonly entries: EntriesRepository,
  ) {}

  review(viewer: Viewer, query: ReviewQuery): Promise<ReviewDto> {
    const scope = new Scope(query);
    return this.database.snapshotAs(viewer, async (ctx) => {
      const viewpoint = { ...viewer, ...(await this.entries.findPresent(ctx)) };
      const spans = spansOf(daysOf(query), viewpoint.today);
      const range = { from: formatDay(spans.previous.first), to: formatDay(spans.period.last) };
      const entries = await this.entriesIn(ctx, range, scope);
      const byTrigger = groupBy(entries, (entry) => entry.triggerId);
      const goals = await this.goalsIn(ctx, range, scope, entries);
      const plans = await this.insights.namedPlans(ctx);

      const review = new Review(spans, viewpoint);
      return {
        ...review.overview(entries),
        loops: await this.commonestLoops(ctx, review, entries),
        goals: goals.items.map((goal) => review.goal(goal)),
        plans: plans.items
          .filter((plan) => scope.hasPlan(plan) && plan.since <= range.to)
          .map((plan) => review.plan(plan, byTrigger.get(plan.trigger.id) ?? [])),
        truncated: goals.truncated || plans.truncated,
      };
    });
  }

  weeks(viewer: Viewer, query: ScopeQuery): Promise<Weeks> {
    const scope = new Scope(query);
    const { from, to } = query;
    return this.database.snapshotAs(viewer, async (ctx) => {
      const entries = await this.entriesIn(ctx, { from, to }, scope);
      const byBehavior = [...groupBy(entries, (entry) => entry.behaviorId)];
      const commonest = byBehavior
        .sort(([, a], [, b]) => b.length - a.length)
        .slice(0, MAX_CHARTED_HABITS);
      const behaviorIds = commonest.map(([id]) => id);
      const behaviors = byId(
        await this.behaviors.findByIds(ctx, behaviorIds, ['name', 'goal', 'unit']),
      );
      const earlierGoals = await this.goalsRepository.findEarlier(ctx, behaviorIds);
      const { first = -Infinity, last = (await this.entries.findPresent(ctx)).today } =
        daysOf(query);

      const allPlans = await this.insights.namedPlans(ctx);
      const begun = allPlans.items
        .filter((plan) => scope.hasPlan(plan))
        .filter(({ since }) => since >= (from ?? since) && since <= (to ?? since))
        .sort((a, b) => a.since.localeCompare(b.since));
      const plans = begun.slice(-MAX_CHARTED_PLANS);
      return {
        items: weeksOf(entries, viewer),
        habits: commonest.flatMap(([id, own]) => {
          const behavior = behaviors.get(id);
          if (!behavior) return [];
          const habit = { behavior, entries: own, earlierGoals: earlierGoals.get(id) ?? [] };
          return habitWeeksOf(habit, plans, { first, last }, viewer);
        }),
        plans,
        truncated:
          allPlans.truncated || begun.length > plans.length || byBehavior.length > commonest.length,
      };
    });
  }

  private async entriesIn(ctx: ViewerContext, range: DayRangeQuery, scope: Scope): Promise<Fact[]> {
    const entries = await this.entries.findInTimeOrder(ctx, range, FACT_COLUMNS);
    return entries.filter((entry) => scope.hasEntry(entry));
  }

  private async goalsIn(
    ctx: ViewerContext,
    { from, to }: Required<DayRangeQuery>,
    scope: Scope,
    entries: Fact[],
  ): Promise<Insight<GoalFacts>> {
    const page = await this.behaviors.findWithGoals(ctx, MAX_ROWS, 'unarchived');
    // A goal for what follows only other triggers would give away what was left out.
    const followers = scope.narrowsTriggers ? await this.behaviorsEverIn(ctx, scope) : undefined;
    const behaviors = page.items
      .filter(({ id, since }) => scope.hasBehavior(id) && since <= to)
      .filter(({ id }) => !followers || followers.has(id));
    const items = await this.goalFacts.load(ctx, behaviors, entries, from);
    return { items, truncated: page.nextCursor !== null };
  }

  private async behaviorsEverIn(ctx: ViewerContext, scope: Scope): Promise<Set<string>> {
    const pairs = await this.entries.findPairs(ctx, {}, MAX_ROWS);
    const chosen = pairs.filter((pair) => scope.hasEntry(pair));
    return new Set(pluck(chosen, 'behaviorId'));
  }

  private async commonestLoops(
    ctx: ViewerContext,
    review: Review,
    entries: Fact[],
  ): Promise<ReviewedLoopDto[]> {
    const loops = review.commonestLoops(entries);
    const shown = loops.flatMap(([entry]) => entry ?? []);
    const triggers = byId(await this.triggers.findByIds(ctx, pluck(shown, 'triggerId'), ['name']));
    const behaviors = byId(
      await this.behaviors.findByIds(ctx, pluck(shown, 'behaviorId'), ['name']),
    );
    return loops.flatMap((loop) => {
      const trigger = triggers.get(loop[0]?.triggerId ?? '');
      const behavior = behaviors.get(loop[0]?.behaviorId ?? '');
      return trigger && behavior ? { trigger, behavior, ...review.loop(loop) } : [];
    });
  }
}
