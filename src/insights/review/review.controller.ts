import { Controller, Get, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { LargeAnswer } from '../../http/memory/large-answer.interceptor.js';
import { Returns } from '../../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../../http/viewer.js';
import { ReviewDto, ReviewQuery, ScopeQuery, WeekListDto } from './review.dto.js';
import { ReviewService, type Weeks } from './review.service.js';

@Controller('insights')
@ApiTags('Insights')
@LargeAnswer()
export class ReviewController {
  constructor(private readonly reviews: ReviewService) {}

  @Get('review')
  @ApiOperation({
    summary: 'One period beside the one before it',
    description: 'It holds no entry text, and what the filters leave out is in no figure.',
  })
  @Returns(200, ReviewDto, 'Totals, loops, goals and plans, each for both periods.')
  review(@CurrentViewer() viewer: Viewer, @Query() query: ReviewQuery): Promise<ReviewDto> {
    return this.reviews.review(viewer, query);
  }

  @Get('weeks')
  @ApiOperation({ summary: 'Your mood and each habit, week by week' })
  @Returns(200, WeekListDto, 'The weeks that have entries, oldest first.')
  weeks(@CurrentViewer() viewer: Viewer, @Query() query: ScopeQuery): Promise<Weeks> {
    return this.reviews.weeks(viewer, query);
  }
}
