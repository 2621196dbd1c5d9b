import { Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { TrashItem } from '../database/entities/trash-item.entity.js';
import type { Page } from '../http/paging/page.dto.js';
import { IdParam } from '../http/paths.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { TrashListQuery, TrashPageDto } from './trash.dto.js';
import { TrashService } from './trash.service.js';

const MISSING = { 404: 'Your trash has no such record.' };

@Controller('trash')
export class TrashController {
  constructor(private readonly trash: TrashService) {}

  @Get()
  @ApiOperation({ summary: 'List what you deleted with trash=true' })
  @Returns(200, TrashPageDto, 'A page of deleted records, newest first.')
  list(@CurrentViewer() viewer: Viewer, @Query() query: TrashListQuery): Promise<Page<TrashItem>> {
    return this.trash.list(viewer, query);
  }

  @Post(':id/restore')
  @ApiOperation({ summary: 'Put a record back, with all that its deletion took' })
  @ApiErrors(MISSING, { 409: 'Its reminders would be more than you may have.' })
  @ReturnsNothing('It is back, with the same ids.')
  restore(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: WriteQuery,
  ): Promise<void> {
    return this.trash.restore(viewer, id, options);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete a record in the trash for good' })
  @ApiErrors(MISSING)
  @ReturnsNothing('It is gone.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: WriteQuery,
  ): Promise<void> {
    return this.trash.remove(viewer, id, options);
  }

  @Delete()
  @ApiOperation({ summary: 'Empty the trash' })
  @ReturnsNothing('All that was in it is gone.')
  empty(@CurrentViewer() viewer: Viewer, @Query() options: WriteQuery): Promise<void> {
    return this.trash.empty(viewer, options);
  }
}
