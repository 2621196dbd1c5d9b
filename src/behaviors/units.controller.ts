import { Body, Controller, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Selection } from '../http/fields/selection.js';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import { IdParam } from '../http/paths.js';
import { IfMatch } from '../http/preconditions/if-match.js';
import { ApiErrors, Returns } from '../http/routes/returns.decorator.js';
import { Selected } from '../http/serialization/selection.interceptor.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { BehaviorRecordDto } from './behaviors.dto.js';
import type { BehaviorRecord } from './behaviors.service.js';
import { UnitInputDto } from './units.dto.js';
import { UnitsService } from './units.service.js';

@Controller('behaviors/:id/unit')
@ApiTags('Behaviors')
@ApiErrors({ 404: 'You can see no such behavior.' })
export class UnitsController {
  constructor(private readonly units: UnitsService) {}

  @Put()
  @ApiOperation({
    summary: 'Set or clear what you measure a behavior in',
    description:
      'A `usualAmount` that is left out stays as it is stored. The amounts of entries and goals are never converted.',
  })
  @LargeAnswer()
  @Returns(200, BehaviorRecordDto, 'The behavior, with your unit.')
  set(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() input: UnitInputDto,
    @Query() { dryRun }: WriteQuery,
    @Selected() selection: Selection,
    @IfMatch() ifMatch?: string,
  ): Promise<BehaviorRecord> {
    return this.units.set(viewer, id, input, { dryRun, ifMatch }, selection);
  }
}
