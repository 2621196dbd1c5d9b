import { Controller, Delete, Get, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Import } from '../../database/entities/import.entity.js';
import type { Page } from '../../http/paging/page.dto.js';
import { IdParam } from '../../http/paths.js';
import { ApiErrors, Returns } from '../../http/routes/returns.decorator.js';
import { WriteQuery } from '../../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../../http/viewer.js';
import { ImportListQuery, ImportPageDto, UndoResultDto } from './imports.dto.js';
import { ImportsService } from './imports.service.js';

@Controller('imports')
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Get()
  @ApiOperation({ summary: 'List your imports' })
  @Returns(200, ImportPageDto, 'A page of the imports that can be undone, newest first.')
  list(@CurrentViewer() viewer: Viewer, @Query() query: ImportListQuery): Promise<Page<Import>> {
    return this.imports.list(viewer, query);
  }

  @Delete(':id')
  @ApiOperation({
    summary: 'Undo an import',
    description:
      'Removes what it stored, but for what you edited since, and triggers and behaviors that are in use.',
  })
  @ApiErrors({ 404: 'You have no such import.' })
  @Returns(200, UndoResultDto, 'How many of its entries went, and how many stay.')
  undo(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: WriteQuery,
  ): Promise<UndoResultDto> {
    return this.imports.undo(viewer, id, options);
  }
}
