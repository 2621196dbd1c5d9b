import { Body, Controller, Delete, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import { IdParam } from '../http/paths.js';
import { IfMatch } from '../http/preconditions/if-match.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import { Selected } from '../http/serialization/selection.interceptor.js';
import { Selection } from '../http/fields/selection.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { PlansService } from './plans.service.js';
import { PlanInputDto, TriggerRecordDto } from './triggers.dto.js';
import type { TriggerRecord } from './triggers.service.js';

@Controller('triggers/:id/plan')
@ApiTags('Triggers')
@ApiErrors({ 404: 'You have no such trigger.' })
export class PlansController {
  constructor(private readonly plans: PlansService) {}

  @Put()
  @ApiOperation({ summary: 'Say what you will do when a trigger comes' })
  @ApiErrors({ 422: 'You cannot use that `behaviorId`, or the trigger is a placeholder.' })
  @LargeAnswer()
  @Returns(200, TriggerRecordDto, 'The trigger, with its plan.')
  set(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() input: PlanInputDto,
    @Query() { dryRun }: WriteQuery,
    @Selected() selection: Selection,
    @IfMatch() ifMatch?: string,
  ): Promise<TriggerRecord> {
    return this.plans.set(viewer, id, input, { dryRun, ifMatch }, selection);
  }

  @Delete()
  @ApiOperation({ summary: "Drop a trigger's plan" })
  @ReturnsNothing('The trigger has no plan.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<void> {
    return this.plans.remove(viewer, id, { dryRun, ifMatch });
  }
}
