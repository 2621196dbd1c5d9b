import { Body, Controller, Delete, Post, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { IdParam } from '../http/paths.js';
import { IfMatch } from '../http/preconditions/if-match.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { MergeDto, MergeResultDto } from '../journal/merge.dto.js';
import { BehaviorsService } from './behaviors.service.js';

@Controller('behaviors/:id')
@ApiTags('Behaviors')
@ApiErrors({ 404: 'You can see no such behavior.' })
export class BehaviorUpkeepController {
  constructor(private readonly behaviors: BehaviorsService) {}

  @Post('merge')
  @ApiOperation({
    summary: 'Merge a behavior into another',
    description:
      'Your entries, plans and days off move, and so do your goal and your unit unless the other has its own. Amounts are not converted. It is then deleted if you may delete it, and its name finds the other.',
  })
  @ApiErrors({ 422: '`into` is itself, or not one that you can use.' })
  @Returns(200, MergeResultDto, 'It is merged.')
  merge(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() input: MergeDto,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<MergeResultDto> {
    return this.behaviors.merge(viewer, id, input, { dryRun, ifMatch });
  }

  @Put('archive')
  @ApiOperation({ summary: 'Put a behavior aside, for yourself alone' })
  @ReturnsNothing('It is archived.')
  archive(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<void> {
    return this.behaviors.setArchived(viewer, id, true, { dryRun, ifMatch });
  }

  @Delete('archive')
  @ApiOperation({ summary: 'Take a behavior out of the archive' })
  @ReturnsNothing('It is not archived.')
  unarchive(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<void> {
    return this.behaviors.setArchived(viewer, id, false, { dryRun, ifMatch });
  }
}
