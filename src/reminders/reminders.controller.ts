import { Body, Controller, Delete, Get, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { ReminderRecord } from '../database/entities/reminder.entity.js';
import { IdParam } from '../http/paths.js';
import { IfMatch } from '../http/preconditions/if-match.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import type { List } from '../http/serialization/envelope.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { MAX_REMINDERS } from '../store/reminders.repository.js';
import {
  BLANK_REMINDER,
  ReminderInputDto,
  ReminderListDto,
  ReminderPatchDto,
  ReminderRecordDto,
} from './reminders.dto.js';
import { RemindersService } from './reminders.service.js';

const MISSING = { 404: 'You have no such reminder.' };

@Controller('reminders')
export class RemindersController {
  constructor(private readonly reminders: RemindersService) {}

  @Post()
  @ApiOperation({ summary: 'Set a reminder', description: 'It goes to each of your channels.' })
  @ApiErrors({ 409: `You have ${MAX_REMINDERS} already.` })
  @Returns(201, ReminderRecordDto, 'The new reminder.')
  create(
    @CurrentViewer() viewer: Viewer,
    @Body() input: ReminderInputDto,
    @Query() options: WriteQuery,
  ): Promise<ReminderRecord> {
    return this.reminders.create(viewer, input, options);
  }

  @Get()
  @ApiOperation({ summary: 'List your reminders' })
  @Returns(200, ReminderListDto, 'All of them, by time of day.')
  list(@CurrentViewer() viewer: Viewer): Promise<List<ReminderRecord>> {
    return this.reminders.list(viewer);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a reminder' })
  @ApiErrors(MISSING)
  @Returns(200, ReminderRecordDto, 'The reminder.')
  get(@CurrentViewer() viewer: Viewer, @IdParam() id: string): Promise<ReminderRecord> {
    return this.reminders.get(viewer, id);
  }

  @Put(':id')
  @ApiOperation({ summary: 'Replace a reminder' })
  @ApiErrors(MISSING)
  @Returns(200, ReminderRecordDto, 'The reminder as it is now.')
  replace(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() input: ReminderInputDto,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<ReminderRecord> {
    return this.reminders.update(viewer, id, { ...BLANK_REMINDER, ...input }, { dryRun, ifMatch });
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Change some fields of a reminder' })
  @ApiErrors(MISSING)
  @Returns(200, ReminderRecordDto, 'The reminder as it is now.')
  update(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() changes: ReminderPatchDto,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<ReminderRecord> {
    return this.reminders.update(viewer, id, changes, { dryRun, ifMatch });
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete a reminder' })
  @ApiErrors(MISSING)
  @ReturnsNothing('It is gone.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<void> {
    return this.reminders.remove(viewer, id, { dryRun, ifMatch });
  }
}
