import { Controller, Delete, Get, Patch, Post, Put, Query } from '@nestjs/common';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import { IdParam } from '../http/paths.js';
import { Operation } from '../http/routes/returns.decorator.js';
import { Selection } from '../http/serialization/selection.js';
import { Selected } from '../http/serialization/serializer.interceptor.js';
import { JsonBody } from '../http/validation/json-body.interceptor.js';
import { DayRangeQuery, DeleteQuery, WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import {
  TriggerInputDto,
  TriggerListQuery,
  TriggerPageDto,
  TriggerPatchDto,
  TriggerRecordDto,
} from './triggers.dto.js';
import { BLANK_TRIGGER } from './triggers.repository.js';
import { type TriggerPage, type TriggerRecord, TriggersService } from './triggers.service.js';

const MISSING = { 404: 'You have no such trigger.' };
const TAKEN = { 409: 'You already have a trigger of that name.' };
const UPDATE = { returns: TriggerRecordDto, errors: { ...MISSING, ...TAKEN } };

@Controller('triggers')
export class TriggersController {
  constructor(private readonly triggers: TriggersService) {}

  @Post()
  @Operation('Create a trigger', { status: 201, returns: TriggerRecordDto, errors: TAKEN })
  create(
    @CurrentViewer() viewer: Viewer,
    @JsonBody() input: TriggerInputDto,
    @Query() options: WriteQuery,
  ): Promise<TriggerRecord> {
    return this.triggers.create(viewer, input, options);
  }

  @Get()
  @LargeAnswer()
  @Operation('List your triggers, each with its behaviors and entries', { returns: TriggerPageDto })
  list(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: TriggerListQuery,
    @Selected() selection: Selection,
  ): Promise<TriggerPage> {
    return this.triggers.list(viewer, filter, selection);
  }

  @Get(':id')
  @LargeAnswer()
  @Operation('Read a trigger with its behaviors and entries', {
    returns: TriggerRecordDto,
    errors: MISSING,
  })
  get(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() range: DayRangeQuery,
    @Selected() selection: Selection,
  ): Promise<TriggerRecord> {
    return this.triggers.get(viewer, id, range, selection);
  }

  @Put(':id')
  @LargeAnswer()
  @Operation('Replace a trigger', UPDATE)
  replace(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @JsonBody() input: TriggerInputDto,
    @Query() options: WriteQuery,
    @Selected() selection: Selection,
  ): Promise<TriggerRecord> {
    return this.triggers.update(viewer, id, { ...BLANK_TRIGGER, ...input }, options, selection);
  }

  @Patch(':id')
  @LargeAnswer()
  @Operation('Change some fields of a trigger', UPDATE)
  update(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @JsonBody() changes: TriggerPatchDto,
    @Query() options: WriteQuery,
    @Selected() selection: Selection,
  ): Promise<TriggerRecord> {
    return this.triggers.update(viewer, id, changes, options, selection);
  }

  @Delete(':id')
  @Operation('Delete a trigger', {
    errors: { ...MISSING, 409: 'It has entries, and `cascade` is not set.' },
  })
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: DeleteQuery,
  ): Promise<void> {
    return this.triggers.remove(viewer, id, options);
  }
}
