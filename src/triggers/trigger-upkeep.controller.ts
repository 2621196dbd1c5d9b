import { Body, Controller, Delete, Post, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { IdParam } from '../http/paths.js';
import { IfMatch } from '../http/preconditions/if-match.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { MergeDto, MergeResultDto } from '../journal/merge.dto.js';
import { TriggersService } from './triggers.service.js';

@Controller('triggers/:id')
@ApiTags('Triggers')
@ApiErrors({ 404: 'You have no such trigger.' })
export class TriggerUpkeepController {
  constructor(private readonly triggers: TriggersService) {}

  @Post('merge')
  @ApiOperation({
    summary: 'Merge a trigger into another',
    description:
      'Its entries move, and so does its plan unless the other has one or is a placeholder. It is then deleted, and its name finds the other.',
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
    return this.triggers.merge(viewer, id, input, { dryRun, ifMatch });
  }

  @Put('archive')
  @ApiOperation({ summary: 'Put a trigger aside' })
  @ReturnsNothing('It is archived.')
  archive(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<void> {
    return this.triggers.setArchived(viewer, id, true, { dryRun, ifMatch });
  }

  @Delete('archive')
  @ApiOperation({ summary: 'Take a trigger out of the archive' })
  @ReturnsNothing('It is not archived.')
  unarchive(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<void> {
    return this.triggers.setArchived(viewer, id, false, { dryRun, ifMatch });
  }
}
