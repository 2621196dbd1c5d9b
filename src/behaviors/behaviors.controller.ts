import { Body, Controller, Delete, Get, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Behavior } from '../database/entities/behavior.entity.js';
import { Selection } from '../http/fields/selection.js';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import type { Page } from '../http/paging/page.dto.js';
import { bytesOfPage } from '../http/paging/page.dto.js';
import { IdParam } from '../http/paths.js';
import { IfMatch } from '../http/preconditions/if-match.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import { Selected } from '../http/serialization/selection.interceptor.js';
import { DayRangeQuery, DeleteQuery, WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import {
  BehaviorInputDto,
  BehaviorListQuery,
  BehaviorPageDto,
  BehaviorPatchDto,
  BehaviorRecordDto,
  BehaviorReplacementDto,
} from './behaviors.dto.js';
import { type BehaviorRecord, BehaviorsService } from './behaviors.service.js';
import { GoalInputDto } from './goals.dto.js';
import { GoalsService } from './goals.service.js';

const MISSING = { 404: 'You can see no such behavior.' };
const NOT_YOURS = { 403: 'Someone else created it.' };
const TAKEN_OR_FROZEN = { 409: 'The name is taken, or another user relies on this behavior.' };
const LARGEST_BEHAVIOR_BYTES = 5000;

@Controller('behaviors')
export class BehaviorsController {
  constructor(
    private readonly behaviors: BehaviorsService,
    private readonly goals: GoalsService,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Create a behavior' })
  @ApiErrors({ 409: 'The name is taken.' })
  @Returns(201, BehaviorRecordDto, 'The new behavior.')
  create(
    @CurrentViewer() viewer: Viewer,
    @Body() input: BehaviorInputDto,
    @Query() options: WriteQuery,
  ): Promise<BehaviorRecord> {
    return this.behaviors.create(viewer, input, options);
  }

  @Get()
  @ApiOperation({ summary: 'List the shared behaviors and your private ones' })
  @LargeAnswer(bytesOfPage(LARGEST_BEHAVIOR_BYTES))
  @Returns(200, BehaviorPageDto, 'A page of behaviors, in name order.')
  list(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: BehaviorListQuery,
    @Selected() selection: Selection,
  ): Promise<Page<Behavior>> {
    return this.behaviors.list(viewer, filter, selection);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a behavior with your triggers and entries' })
  @ApiErrors(MISSING)
  @LargeAnswer()
  @Returns(200, BehaviorRecordDto, 'The behavior.')
  get(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() range: DayRangeQuery,
    @Selected() selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.behaviors.get(viewer, id, range, selection);
  }

  @Put(':id')
  @ApiOperation({ summary: 'Replace a behavior' })
  @ApiErrors(MISSING, NOT_YOURS, TAKEN_OR_FROZEN)
  @LargeAnswer()
  @Returns(200, BehaviorRecordDto, 'The behavior as it is now.')
  replace(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() input: BehaviorReplacementDto,
    @Query() { dryRun }: WriteQuery,
    @Selected() selection: Selection,
    @IfMatch() ifMatch?: string,
  ): Promise<BehaviorRecord> {
    return this.behaviors.update(
      viewer,
      id,
      { description: null, ...input },
      { dryRun, ifMatch },
      selection,
    );
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Change some fields of a behavior' })
  @ApiErrors(MISSING, NOT_YOURS, TAKEN_OR_FROZEN)
  @LargeAnswer()
  @Returns(200, BehaviorRecordDto, 'The behavior as it is now.')
  update(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() changes: BehaviorPatchDto,
    @Query() { dryRun }: WriteQuery,
    @Selected() selection: Selection,
    @IfMatch() ifMatch?: string,
  ): Promise<BehaviorRecord> {
    return this.behaviors.update(viewer, id, changes, { dryRun, ifMatch }, selection);
  }

  @Put(':id/goal')
  @ApiOperation({
    summary: 'Set or clear your goal for a behavior',
    description:
      'What is left out stays as it is stored, except that `times` or the other kind of goal ends an `amount`. A new goal is daily, and begins today. A new `amount` holds from the running period on.',
  })
  @ApiErrors(MISSING)
  @LargeAnswer()
  @Returns(200, BehaviorRecordDto, 'The behavior, with your goal.')
  setGoal(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() input: GoalInputDto,
    @Query() { dryRun }: WriteQuery,
    @Selected() selection: Selection,
    @IfMatch() ifMatch?: string,
  ): Promise<BehaviorRecord> {
    return this.goals.set(viewer, id, input, { dryRun, ifMatch }, selection);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete a behavior' })
  @ApiErrors(MISSING, NOT_YOURS, {
    409: 'Another user relies on it, or it has entries and `cascade` is not set.',
  })
  @ReturnsNothing('The behavior is deleted.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: DeleteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<void> {
    return this.behaviors.remove(viewer, id, { ...options, ifMatch });
  }
}
