import { Controller, Get, Post, Query, Req, Res } from '@nestjs/common';
import { ApiExtraModels, ApiOperation, getSchemaPath } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { MIB } from '../http/memory/byte-budget.js';
import { Access } from '../http/routes/access.decorator.js';
import {
  ApiErrors,
  Returns,
  ReturnsFile,
  ReturnsOnDryRun,
} from '../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { MINUTE, timestamp } from '../common/time/day.js';
import { ExportDto, ExportQuery } from '../export/export.dto.js';
import { ExportService } from '../export/export.service.js';
import { ImportReportDto } from '../import/import-report.dto.js';
import { ImportQuery } from '../import/import.dto.js';
import { ImportService } from '../import/import.service.js';
import { MAX_ENTRIES, MAX_FILE_BYTES } from '../import/limits.js';

const FILE = { type: 'string', format: 'binary' };

@Controller()
@Access('token')
export class TransferController {
  constructor(
    private readonly exporter: ExportService,
    private readonly importer: ImportService,
  ) {}

  @Get('export')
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

  @Post('import')
  @ApiOperation({
    summary: "Import a spreadsheet, another app's export or our own",
    description: 'All or nothing. What the journal already has is not added again.',
    requestBody: {
      required: true,
      content: {
        'multipart/form-data': {
          schema: { type: 'object', required: ['file'], properties: { file: FILE } },
        },
        'application/octet-stream': { schema: FILE },
      },
    },
  })
  @ApiErrors({
    400: 'There is no file, or the upload is malformed.',
    413: `The file is over ${MAX_FILE_BYTES / MIB} MiB, packed or unpacked, or has over ${MAX_ENTRIES} entries.`,
    415: 'The body has a Content-Encoding.',
    422: 'The file is bad: `errors` names row, column and cause, for the first 100. Or it is ambiguous: see `choices`.',
  })
  @ReturnsOnDryRun()
  @Returns(200, ImportReportDto, 'What was added, and what was left out.')
  import(
    @CurrentViewer() viewer: Viewer,
    // Here to be checked before the upload. The service reads it again, with the form's fields.
    @Query() _options: ImportQuery,
    @Req() request: Request,
  ): Promise<ImportReportDto> {
    return this.importer.receive(viewer, request);
  }
}
