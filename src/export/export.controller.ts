import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiExtraModels, ApiOperation, ApiTags, getSchemaPath } from '@nestjs/swagger';
import type { Response } from 'express';
import { MINUTE, timestamp } from '../common/time/day.js';
import { ReturnsFile } from '../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { ExportDto, ExportQuery } from './export.dto.js';
import { ExportService } from './export.service.js';

@ApiTags('Transfer')
@Controller('export')
export class ExportController {
  constructor(private readonly exporter: ExportService) {}

  @Get()
  @ApiOperation({
    summary: 'Download everything',
    description: 'JSON is lossless. CSV has one row for each entry.',
  })
  @ApiExtraModels(ExportDto)
  @ReturnsFile('Your journal, as a file.', {
    'application/json': { $ref: getSchemaPath(ExportDto) },
    'text/csv': { type: 'string' },
  })
  export(
    @CurrentViewer() viewer: Viewer,
    @Query() query: ExportQuery,
    @Res() response: Response,
  ): Promise<void> {
    return this.exporter.write(viewer, query, () =>
      response
        .attachment(`habit-journal-${timestamp().slice(0, 10)}.${query.format}`)
        // A client that stops reading must not hold its database connection for good.
        .setTimeout(MINUTE, () => response.destroy()),
    );
  }
}
