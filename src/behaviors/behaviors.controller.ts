import { Controller, Delete, Get, Patch, Post, Put, Query } from '@nestjs/common';
import type { Behavior } from '../database/entities/behavior.entity.js';
import { LargeAnswer, pageOf } from '../http/memory/large-answer.interceptor.js';
import type { Page } from '../http/paging/page.dto.js';
import { IdParam } from '../http/paths.js';
import { Operation } from '../http/routes/returns.decorator.js';
import { Selection } from '../http/serialization/selection.js';
import { Selected } from '../http/serialization/serializer.interceptor.js';
import { JsonBody } from '../http/validation/json-body.interceptor.js';
import { DayRangeQuery, DeleteQuery, WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import {
  BehaviorInputDto,
  BehaviorListQuery,
  BehaviorPageDto,
  BehaviorPatchDto,
  BehaviorRecordDto,
  BehaviorReplacementDto,
  GoalInputDto,
} from './behaviors.dto.js';
import { type BehaviorRecord, BehaviorsService } from './behaviors.service.js';

const READ = { returns: BehaviorRecordDto, errors: { 404: 'You can see no such behavior.' } };
const NOT_YOURS = { ...READ.errors, 403: 'Someone else created it.' };
const UPDATE = {
  returns: BehaviorRecordDto,
  errors: { ...NOT_YOURS, 409: 'The name is taken, or another user relies on this behavior.' },
};
const LARGEST_BEHAVIOR_BYTES = 5000;

@Controller('behaviors')
export class BehaviorsController {
  constructor(private readonly behaviors: BehaviorsService) {}

  @Post()
  @Operation('Create a behavior', {
    status: 201,
    returns: BehaviorRecordDto,
    errors: { 409: 'The name is taken.' },
  })
  create(
    @CurrentViewer() viewer: Viewer,
    @JsonBody() input: BehaviorInputDto,
    @Query() options: WriteQuery,
  ): Promise<BehaviorRecord> {
    return this.behaviors.create(viewer, input, options);
  }

  @Get()
  @LargeAnswer(pageOf(LARGEST_BEHAVIOR_BYTES))
  @Operation('List the shared behaviors and your private ones', { returns: BehaviorPageDto })
  list(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: BehaviorListQuery,
    @Selected() selection: Selection,
  ): Promise<Page<Behavior>> {
    return this.behaviors.list(viewer, filter, selection);
  }

  @Get(':id')
  @LargeAnswer()
  @Operation('Read a behavior with your triggers and entries', READ)
  get(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() range: DayRangeQuery,
    @Selected() selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.behaviors.get(viewer, id, range, selection);
  }

  @Put(':id')
  @LargeAnswer()
  @Operation('Replace a behavior', UPDATE)
  replace(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @JsonBody() input: BehaviorReplacementDto,
    @Query() options: WriteQuery,
    @Selected() selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.behaviors.update(viewer, id, { description: null, ...input }, options, selection);
  }

  @Patch(':id')
  @LargeAnswer()
  @Operation('Change some fields of a behavior', UPDATE)
  update(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @JsonBody() changes: BehaviorPatchDto,
    @Query() options: WriteQuery,
    @Selected() selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.behaviors.update(viewer, id, changes, options, selection);
  }

  @Put(':id/goal')
  @LargeAnswer()
  @Operation('Set or clear your goal for a behavior', READ)
  setGoal(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @JsonBody() input: GoalInputDto,
    @Query() options: WriteQuery,
    @Selected() selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.behaviors.setGoal(viewer, id, input, options, selection);
  }

  @Delete(':id')
  @Operation('Delete a behavior', {
    errors: {
      ...NOT_YOURS,
      409: 'Another user relies on it, or it has entries and `cascade` is not set.',
    },
  })
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: DeleteQuery,
  ): Promise<void> {
    return this.behaviors.remove(viewer, id, options);
  }
}
