import { Controller, Get, Header, Query } from '@nestjs/common';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import { Operation } from '../http/routes/returns.decorator.js';
import type { List } from '../http/serialization/envelope.js';
import { DayRangeQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import type { MaybeTruncated } from '../journal/loops.js';
import {
  type CalendarDayDto,
  CalendarDto,
  FilteredRangeQuery,
  GoalListDto,
  type GoalProgressDto,
  type LoopDto,
  LoopListDto,
  type RhythmCellDto,
  RhythmDto,
  SwapListDto,
} from './insights.dto.js';
import { InsightsService, type Swaps } from './insights.service.js';

const SVG = 'image/svg+xml';

@Controller('insights')
@LargeAnswer()
export class InsightsController {
  constructor(private readonly insights: InsightsService) {}

  @Get('loops')
  @Operation('What follows each trigger, and how it leaves you', { returns: LoopListDto })
  loops(
    @CurrentViewer() viewer: Viewer,
    @Query() range: DayRangeQuery,
  ): Promise<MaybeTruncated<List<LoopDto>>> {
    return this.insights.loops(viewer, range);
  }

  @Get('swaps')
  @Operation('What else you did after a trigger, and felt better', { returns: SwapListDto })
  swaps(@CurrentViewer() viewer: Viewer, @Query() range: DayRangeQuery): Promise<Swaps> {
    return this.insights.swaps(viewer, range);
  }

  @Get('goals')
  @Operation('Streaks, strength and gaps for your goals', { returns: GoalListDto })
  goals(
    @CurrentViewer() viewer: Viewer,
    @Query() range: DayRangeQuery,
  ): Promise<MaybeTruncated<List<GoalProgressDto>>> {
    return this.insights.goals(viewer, range);
  }

  @Get('calendar')
  @Operation('Counts for each day with entries', { returns: CalendarDto })
  calendar(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: FilteredRangeQuery,
  ): Promise<List<CalendarDayDto>> {
    return this.insights.calendar(viewer, filter);
  }

  @Get('rhythm')
  @Operation('Counts by weekday and local hour', { returns: RhythmDto })
  rhythm(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: FilteredRangeQuery,
  ): Promise<List<RhythmCellDto>> {
    return this.insights.rhythm(viewer, filter);
  }

  @Get('map.svg')
  @Operation('A flow diagram from triggers to behaviors to moods', { produces: [SVG] })
  @Header('Content-Type', SVG)
  map(@CurrentViewer() viewer: Viewer, @Query() range: DayRangeQuery): Promise<string> {
    return this.insights.map(viewer, range);
  }

  @Get('calendar.svg')
  @Operation("A year's heatmap", {
    produces: [SVG],
    description: 'Of a range longer than a year, it shows the last year so far.',
  })
  @Header('Content-Type', SVG)
  heatmap(@CurrentViewer() viewer: Viewer, @Query() filter: FilteredRangeQuery): Promise<string> {
    return this.insights.heatmap(viewer, filter);
  }
}
