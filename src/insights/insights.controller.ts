import { Controller, Get, Header, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import { Returns, ReturnsFile } from '../http/routes/returns.decorator.js';
import type { List } from '../http/serialization/envelope.js';
import { DayRangeQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import {
  type CalendarDayDto,
  CalendarDto,
  FilteredRangeQuery,
  GoalListDto,
  type GoalProgressDto,
  type LoopDto,
  LoopListDto,
  PlanListDto,
  type PlanProgressDto,
  RhythmDto,
  SwapListDto,
} from './insights.dto.js';
import { type Insight, InsightsService, type RhythmCells, type Swaps } from './insights.service.js';

const SVG = 'image/svg+xml';
const SVG_TEXT = { [SVG]: { type: 'string' } };

@Controller('insights')
@LargeAnswer()
export class InsightsController {
  constructor(private readonly insights: InsightsService) {}

  @Get('loops')
  @ApiOperation({ summary: 'What follows each trigger, and how it leaves you' })
  @Returns(200, LoopListDto, 'Your loops, most frequent first.')
  loops(@CurrentViewer() viewer: Viewer, @Query() range: DayRangeQuery): Promise<Insight<LoopDto>> {
    return this.insights.loops(viewer, range);
  }

  @Get('swaps')
  @ApiOperation({
    summary: 'What else you did after a trigger, and whether it clearly felt better',
  })
  @Returns(200, SwapListDto, 'Habits for which something else had a higher mean mood.')
  swaps(@CurrentViewer() viewer: Viewer, @Query() range: DayRangeQuery): Promise<Swaps> {
    return this.insights.swaps(viewer, range);
  }

  @Get('goals')
  @ApiOperation({ summary: 'Streaks, strength and gaps for your goals' })
  @Returns(200, GoalListDto, 'Your goals, in name order.')
  goals(
    @CurrentViewer() viewer: Viewer,
    @Query() range: DayRangeQuery,
  ): Promise<Insight<GoalProgressDto>> {
    return this.insights.goals(viewer, range);
  }

  @Get('plans')
  @ApiOperation({ summary: 'How often you follow your plans, against before' })
  @Returns(200, PlanListDto, "Your plans, in their triggers' name order.")
  plans(
    @CurrentViewer() viewer: Viewer,
    @Query() range: DayRangeQuery,
  ): Promise<Insight<PlanProgressDto>> {
    return this.insights.plans(viewer, range);
  }

  @Get('calendar')
  @ApiOperation({ summary: 'Counts for each day with entries' })
  @Returns(200, CalendarDto, 'The days, oldest first.')
  calendar(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: FilteredRangeQuery,
  ): Promise<List<CalendarDayDto>> {
    return this.insights.calendar(viewer, filter);
  }

  @Get('rhythm')
  @ApiOperation({
    summary: 'Counts by weekday and local hour',
    description: 'Entries that were given only a date are left out.',
  })
  @Returns(200, RhythmDto, 'The hours of the week that have entries.')
  rhythm(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: FilteredRangeQuery,
  ): Promise<RhythmCells> {
    return this.insights.rhythm(viewer, filter);
  }

  @Get('map.svg')
  @ApiOperation({ summary: 'A flow diagram from triggers to behaviors to moods' })
  @Header('Content-Type', SVG)
  @ReturnsFile('The diagram.', SVG_TEXT)
  map(@CurrentViewer() viewer: Viewer, @Query() range: DayRangeQuery): Promise<string> {
    return this.insights.map(viewer, range);
  }

  @Get('calendar.svg')
  @ApiOperation({
    summary: "A year's heatmap",
    description: 'Of a range longer than a year, it shows the last year so far.',
  })
  @Header('Content-Type', SVG)
  @ReturnsFile('The heatmap.', SVG_TEXT)
  heatmap(@CurrentViewer() viewer: Viewer, @Query() filter: FilteredRangeQuery): Promise<string> {
    return this.insights.heatmap(viewer, filter);
  }
}
