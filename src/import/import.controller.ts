import { Controller, Post, Query, Req } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { MIB } from '../http/memory/byte-budget.js';
import { ApiErrors, Returns, ReturnsOnDryRun } from '../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { ImportReportDto } from './import-report.dto.js';
import { ImportQuery } from './import.dto.js';
import { ImportService } from './import.service.js';
import { MAX_ENTRIES, MAX_FILE_BYTES } from './limits.js';

const FILE = { type: 'string', format: 'binary' };

@ApiTags('Transfer')
@Controller('import')
export class ImportController {
  constructor(private readonly importer: ImportService) {}

  @Post()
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
    409: 'Its reminders and yours would be more than you may have.',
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
