import { Controller, Get, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import { ApiErrors, Returns } from '../http/routes/returns.decorator.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { type SyncPage, SyncPageDto, SyncQuery } from './sync.dto.js';
import { SyncService } from './sync.service.js';

@Controller('sync')
export class SyncController {
  constructor(private readonly sync: SyncService) {}

  @Get()
  @ApiOperation({
    summary: 'Read what has changed since a cursor',
    description: 'Apply each page until `more` is false, and you hold exactly the journal.',
  })
  @ApiErrors({ 410: 'The cursor is from before a restore. Drop your copy, and sync without one.' })
  @LargeAnswer()
  @Returns(200, SyncPageDto, 'Flat records as they are now, and the ids of those that are gone.')
  changes(@CurrentViewer() viewer: Viewer, @Query() query: SyncQuery): Promise<SyncPage> {
    return this.sync.pageAfter(viewer, query);
  }
}
