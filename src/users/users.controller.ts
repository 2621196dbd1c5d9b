import { Controller, Get, Patch, Query } from '@nestjs/common';
import type { User } from '../database/entities/user.entity.js';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import { Operation } from '../http/routes/returns.decorator.js';
import { Revisioned } from '../http/serialization/not-modified.interceptor.js';
import { Selection } from '../http/serialization/selection.js';
import { Selected } from '../http/serialization/serializer.interceptor.js';
import { JsonBody } from '../http/validation/json-body.interceptor.js';
import { DayRangeQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { JournalDto, UserRecordDto } from '../journal/journal.dto.js';
import { UserPatchDto } from './users.dto.js';
import { type Journal, UsersService } from './users.service.js';

@Controller('users/me')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @LargeAnswer()
  @Operation('Read your whole journal, in both views', { returns: JournalDto })
  @Revisioned()
  journal(
    @CurrentViewer() viewer: Viewer,
    @Query() range: DayRangeQuery,
    @Selected() selection: Selection,
  ): Promise<Journal> {
    return this.users.journalOf(viewer, range, selection);
  }

  @Patch()
  @Operation('Change your username or settings', {
    access: 'login',
    returns: UserRecordDto,
    errors: { 409: 'The username is taken.' },
  })
  update(@CurrentViewer() viewer: Viewer, @JsonBody() changes: UserPatchDto): Promise<User> {
    return this.users.update(viewer, changes);
  }
}
