import { Body, Controller, Get, Patch, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { User } from '../database/entities/user.entity.js';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import { Access } from '../http/routes/access.decorator.js';
import { ApiErrors, Returns } from '../http/routes/returns.decorator.js';
import { JournalETag } from '../http/serialization/not-modified.interceptor.js';
import { Selected } from '../http/serialization/selection.interceptor.js';
import { Selection } from '../http/fields/selection.js';
import { DayRangeQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { JournalDto, UserRecordDto } from '../journal/journal.dto.js';
import { UserPatchDto } from './users.dto.js';
import { type Journal, UsersService } from './users.service.js';

@Controller('users/me')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @ApiOperation({ summary: 'Read your whole journal, in both views' })
  @LargeAnswer()
  @JournalETag()
  @Returns(200, JournalDto, 'Your account, with both views.')
  journal(
    @CurrentViewer() viewer: Viewer,
    @Query() range: DayRangeQuery,
    @Selected() selection: Selection,
  ): Promise<Journal> {
    return this.users.journalOf(viewer, range, selection);
  }

  @Patch()
  @Access('login')
  @ApiOperation({ summary: 'Change your username or settings' })
  @ApiErrors({ 409: 'The username is taken.' })
  @Returns(200, UserRecordDto, 'Your account as it is now.')
  update(@CurrentViewer() viewer: Viewer, @Body() changes: UserPatchDto): Promise<User> {
    return this.users.update(viewer, changes);
  }
}
