import { Controller, Get, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Selection } from '../../http/fields/selection.js';
import { Selected } from '../../http/serialization/selection.interceptor.js';
import { LargeAnswer } from '../../http/memory/large-answer.interceptor.js';
import { Returns } from '../../http/routes/returns.decorator.js';
import type { List } from '../../http/serialization/envelope.js';
import { CurrentViewer, type Viewer } from '../../http/viewer.js';
import type { EntryWithNames } from '../../store/entries.repository.js';
import type { LoopDto } from '../insights.dto.js';
import type { Insight } from '../insights.service.js';
import { MAX_FREQUENT, NEWEST_ENTRIES } from './frequent.js';
import { MAX_RECALLED_LOOPS, SEARCHED_ENTRIES, TIMES_PER_LOOP } from './last-times.js';
import {
  CueTimingDto,
  FrequentListDto,
  LastTimesDto,
  TriggerQuery,
  type RunningGoalDto,
  RunningGoalListDto,
  TodayQuery,
  UsualTimeQuery,
} from './recent.dto.js';
import { RecentService, TIMED_DAYS, TIMED_ENTRIES } from './recent.service.js';
import { MAX_RUNNING_GOALS } from './running-goals.js';

@Controller('insights')
@ApiTags('Insights')
export class RecentController {
  constructor(private readonly recent: RecentService) {}

  @Get('frequent')
  @ApiOperation({
    summary: 'The loops that you are likely to log next',
    description: `Up to ${MAX_FREQUENT}, without archived ones. Order and figures come from your newest ${NEWEST_ENTRIES} entries, or those of one trigger.`,
  })
  @Returns(200, FrequentListDto, 'Your loops, the most frequent of late first.')
  frequent(@CurrentViewer() viewer: Viewer, @Query() filter: TriggerQuery): Promise<List<LoopDto>> {
    return this.recent.frequent(viewer, filter);
  }

  @Get('last-times')
  @LargeAnswer()
  @ApiOperation({
    summary: 'How each of your loops went the last few times',
    description: `The last ${TIMES_PER_LOOP} entries that you acted on and gave a mood or a text, for up to ${MAX_RECALLED_LOOPS} loops. They come from your newest ${SEARCHED_ENTRIES} entries, or those of one trigger.`,
  })
  @Returns(200, LastTimesDto, 'Entries with their trigger and behavior, newest first.')
  lastTimes(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: TriggerQuery,
    @Selected() selection: Selection,
  ): Promise<List<EntryWithNames>> {
    return this.recent.lastTimes(viewer, filter, selection);
  }

  @Get('usual-time')
  @ApiOperation({
    summary: 'When a trigger usually comes, and when to be reminded of it',
    description: `From its newest ${TIMED_ENTRIES} entries with a time, in the last ${TIMED_DAYS} days.`,
  })
  @Returns(200, CueTimingDto, 'Its usual time, if it has one.')
  usualTime(
    @CurrentViewer() viewer: Viewer,
    @Query() { triggerId }: UsualTimeQuery,
  ): Promise<CueTimingDto> {
    return this.recent.timingOf(viewer, triggerId);
  }

  @Get('today')
  @ApiOperation({
    summary: 'Where your goals stand in their running period',
    description: `Up to ${MAX_RUNNING_GOALS}, without those of archived behaviors.`,
  })
  @Returns(200, RunningGoalListDto, 'Your goals, in name order.')
  today(
    @CurrentViewer() viewer: Viewer,
    @Query() query: TodayQuery,
  ): Promise<Insight<RunningGoalDto>> {
    return this.recent.runningGoals(viewer, query);
  }
}
