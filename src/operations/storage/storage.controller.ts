import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Returns } from '../../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../../http/viewer.js';
import { StorageDto } from './storage.dto.js';
import { type StorageReport, StorageService } from './storage.service.js';

@Controller('users/me/storage')
@ApiTags('Users')
export class StorageController {
  constructor(private readonly storage: StorageService) {}

  @Get()
  @ApiOperation({ summary: 'See how much room you have, and when the server last backed up' })
  @Returns(200, StorageDto, 'Your quota, and the last daily backup.')
  report(@CurrentViewer() viewer: Viewer): Promise<StorageReport> {
    return this.storage.reportFor(viewer);
  }
}
