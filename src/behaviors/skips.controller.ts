import { Controller, Delete, Get, Param, type PipeTransform, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiParam, ApiTags } from '@nestjs/swagger';
import { Skip } from '../database/entities/skip.entity.js';
import { InvalidInput } from '../http/errors/errors.js';
import { type Page, RangedPageQuery } from '../http/paging/page.dto.js';
import { IdParam } from '../http/paths.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import { columnRule } from '../http/fields/column-rule.js';
import { problemWith } from '../http/fields/field-rule.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { SkipPageDto } from './goals.dto.js';
import { GoalsService } from './goals.service.js';

const DAY_RULE = columnRule(Skip, 'day');
const DAY_PARAMETER = {
  name: 'day',
  schema: { type: 'string', format: 'date', example: DAY_RULE.example },
};

const validDay: PipeTransform<string, string> = {
  transform(day: string): string {
    const problem = problemWith(DAY_RULE, day);
    if (problem) throw InvalidInput.at('day', problem);
    return day;
  },
};

@Controller('behaviors/:id/skips')
@ApiTags('Behaviors')
@ApiErrors({ 404: 'You can see no such behavior.' })
export class SkipsController {
  constructor(private readonly goals: GoalsService) {}

  @Get()
  @ApiOperation({ summary: 'List your days off from a behavior' })
  @Returns(200, SkipPageDto, 'A page of days, oldest first.')
  list(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() query: RangedPageQuery,
  ): Promise<Page<Skip>> {
    return this.goals.listSkips(viewer, id, query);
  }

  @Put(':day')
  @ApiOperation({ summary: 'Take a day off, which breaks no streak' })
  @ApiParam(DAY_PARAMETER)
  @ReturnsNothing('The day is skipped.')
  add(
    @CurrentViewer() viewer: Viewer,
    @IdParam() behaviorId: string,
    @Param('day', validDay) day: string,
    @Query() options: WriteQuery,
  ): Promise<void> {
    return this.goals.addSkip(viewer, { behaviorId, day }, options);
  }

  @Delete(':day')
  @ApiOperation({ summary: 'Make a day off an ordinary day again' })
  @ApiParam(DAY_PARAMETER)
  @ReturnsNothing('The day is not skipped.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() behaviorId: string,
    @Param('day', validDay) day: string,
    @Query() options: WriteQuery,
  ): Promise<void> {
    return this.goals.removeSkip(viewer, { behaviorId, day }, options);
  }
}
