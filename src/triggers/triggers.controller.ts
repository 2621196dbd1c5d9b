import { Body, Controller, Delete, Get, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import { IdParam } from '../http/paths.js';
import { IfMatch } from '../http/preconditions/if-match.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import { Selected } from '../http/serialization/selection.interceptor.js';
import { Selection } from '../http/fields/selection.js';
import { DayRangeQuery, DeleteQuery, WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import { BLANK_TRIGGER } from '../store/triggers.repository.js';
import {
  TriggerInputDto,
  TriggerListQuery,
  TriggerPageDto,
  TriggerPatchDto,
  TriggerRecordDto,
} from './triggers.dto.js';
import { type TriggerPage, type TriggerRecord, TriggersService } from './triggers.service.js';

const MISSING = { 404: 'You have no such trigger.' };
const TAKEN = { 409: 'You already have a trigger of that name.' };

@Controller('triggers')
export class TriggersController {
  constructor(private readonly triggers: TriggersService) {}

  @Post()
  @ApiOperation({ summary: 'Create a trigger' })
  @ApiErrors(TAKEN)
  @Returns(201, TriggerRecordDto, 'The new trigger.')
  create(
    @CurrentViewer() viewer: Viewer,
    @Body() input: TriggerInputDto,
    @Query() options: WriteQuery,
  ): Promise<TriggerRecord> {
    return this.triggers.create(viewer, input, options);
  }

  @Get()
  @ApiOperation({ summary: 'List your triggers, each with its behaviors and entries' })
  @LargeAnswer()
  @Returns(200, TriggerPageDto, 'A page of triggers, in name order.')
  list(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: TriggerListQuery,
    @Selected() selection: Selection,
  ): Promise<TriggerPage> {
    return this.triggers.list(viewer, filter, selection);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a trigger with its behaviors and entries' })
  @ApiErrors(MISSING)
  @LargeAnswer()
  @Returns(200, TriggerRecordDto, 'The trigger.')
  get(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() range: DayRangeQuery,
    @Selected() selection: Selection,
  ): Promise<TriggerRecord> {
    return this.triggers.get(viewer, id, range, selection);
  }

  @Put(':id')
  @ApiOperation({ summary: 'Replace a trigger' })
  @ApiErrors(MISSING, TAKEN)
  @LargeAnswer()
  @Returns(200, TriggerRecordDto, 'The trigger as it is now.')
  replace(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() input: TriggerInputDto,
    @Query() { dryRun }: WriteQuery,
    @Selected() selection: Selection,
    @IfMatch() ifMatch?: string,
  ): Promise<TriggerRecord> {
    return this.triggers.update(
      viewer,
      id,
      { ...BLANK_TRIGGER, ...input },
      { dryRun, ifMatch },
      selection,
    );
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Change some fields of a trigger' })
  @ApiErrors(MISSING, TAKEN)
  @LargeAnswer()
  @Returns(200, TriggerRecordDto, 'The trigger as it is now.')
  update(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() changes: TriggerPatchDto,
    @Query() { dryRun }: WriteQuery,
    @Selected() selection: Selection,
    @IfMatch() ifMatch?: string,
  ): Promise<TriggerRecord> {
    return this.triggers.update(viewer, id, changes, { dryRun, ifMatch }, selection);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete a trigger' })
  @ApiErrors(MISSING, { 409: 'It has entries, and `cascade` is not set.' })
  @ReturnsNothing('The trigger is deleted.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: DeleteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<void> {
    return this.triggers.remove(viewer, id, { ...options, ifMatch });
  }
}
