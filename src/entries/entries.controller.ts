import { Controller, Delete, Get, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiHeader, getSchemaPath } from '@nestjs/swagger';
import type { Entry } from '../database/entities/entry.entity.js';
import { MIB } from '../http/memory/byte-budget.js';
import { LargeAnswer, pageOf } from '../http/memory/large-answer.interceptor.js';
import type { Page } from '../http/paging/page.dto.js';
import { IdParam } from '../http/paths.js';
import { Operation } from '../http/routes/returns.decorator.js';
import { Selection } from '../http/serialization/selection.js';
import { Selected } from '../http/serialization/serializer.interceptor.js';
import { JsonBody } from '../http/validation/json-body.interceptor.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import {
  EntryBatchDto,
  EntryInputDto,
  EntryListQuery,
  EntryPageDto,
  EntryPatchDto,
  EntryRecordDto,
  MAX_BATCH,
} from './entries.dto.js';
import { EntriesService } from './entries.service.js';
import { IDEMPOTENCY_HEADER, IdempotencyHeader, KEY_DAYS } from './idempotency.js';

const MAX_BATCH_BYTES = 16 * MIB;
const LARGEST_ENTRY_BYTES = 50_000;
const MISSING = { 404: 'You have no such entry.' };
const UNUSABLE = { 422: 'You cannot use that `triggerId` or `behaviorId`.' };
const UPDATE = { returns: EntryRecordDto, errors: { ...MISSING, ...UNUSABLE } };
const KEY = {
  name: IDEMPOTENCY_HEADER,
  required: false,
  description: `For ${KEY_DAYS} days, a repeat with this key stores nothing and gets the first result.`,
};

/** Bodies arrive unchecked here: see EntryInput. */
@Controller('entries')
export class EntriesController {
  constructor(private readonly entries: EntriesService) {}

  @Post()
  @Operation('Log a habit loop', { status: 201, returns: EntryRecordDto, errors: UNUSABLE })
  @ApiHeader(KEY)
  @ApiBody({ type: EntryInputDto })
  create(
    @CurrentViewer() viewer: Viewer,
    @JsonBody() body: unknown,
    @Query() { dryRun }: WriteQuery,
    @IdempotencyHeader() key?: string,
  ): Promise<Entry> {
    return this.entries.create(viewer, body, { dryRun, key });
  }

  @Post('batch')
  @LargeAnswer((request) => MIB + Number(request.get('Content-Length') ?? MAX_BATCH_BYTES))
  @Operation('Log many loops, all or none', {
    status: 201,
    returns: EntryBatchDto,
    errors: UNUSABLE,
  })
  @ApiHeader(KEY)
  @ApiBody({
    schema: { type: 'array', maxItems: MAX_BATCH, items: { $ref: getSchemaPath(EntryInputDto) } },
  })
  createMany(
    @CurrentViewer() viewer: Viewer,
    @JsonBody(MAX_BATCH_BYTES) body: unknown,
    @Query() { dryRun }: WriteQuery,
    @IdempotencyHeader() key?: string,
  ): Promise<{ items: Entry[] }> {
    return this.entries.createMany(viewer, body, { dryRun, key });
  }

  @Get()
  @LargeAnswer(pageOf(LARGEST_ENTRY_BYTES))
  @Operation('List and search your entries, newest first', { returns: EntryPageDto })
  list(
    @CurrentViewer() viewer: Viewer,
    @Query() filter: EntryListQuery,
    @Selected() selection: Selection,
  ): Promise<Page<Entry>> {
    return this.entries.list(viewer, filter, selection);
  }

  @Get(':id')
  @Operation('Read an entry', { returns: EntryRecordDto, errors: MISSING })
  get(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Selected() selection: Selection,
  ): Promise<Entry> {
    return this.entries.get(viewer, id, selection);
  }

  @Put(':id')
  @Operation('Replace an entry', UPDATE)
  @ApiBody({ type: EntryInputDto })
  replace(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @JsonBody() body: unknown,
    @Query() options: WriteQuery,
  ): Promise<Entry> {
    return this.entries.replace(viewer, id, body, options);
  }

  @Patch(':id')
  @Operation('Change some fields of an entry', UPDATE)
  @ApiBody({ type: EntryPatchDto })
  update(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @JsonBody() body: unknown,
    @Query() options: WriteQuery,
  ): Promise<Entry> {
    return this.entries.update(viewer, id, body, options);
  }

  @Delete(':id')
  @Operation('Delete an entry', { errors: MISSING })
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: WriteQuery,
  ): Promise<void> {
    return this.entries.remove(viewer, id, options);
  }
}
