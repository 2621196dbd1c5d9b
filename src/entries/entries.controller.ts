import { Controller, Delete, Get, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiHeader, getSchemaPath } from '@nestjs/swagger';
import { BLANK_ENTRY, type Entry } from '../database/entities/entry.entity.js';
import { FieldErrors, InvalidInput } from '../http/errors/errors.js';
import { MIB } from '../http/memory/byte-budget.js';
import { LargeAnswer, pageOf } from '../http/memory/large-answer.interceptor.js';
import type { Page } from '../http/paging/page.dto.js';
import { IdParam } from '../http/paths.js';
import { Operation } from '../http/routes/returns.decorator.js';
import type { List } from '../http/serialization/envelope.js';
import { Selection } from '../http/serialization/selection.js';
import { Selected } from '../http/serialization/serializer.interceptor.js';
import { JsonBody } from '../http/validation/json-body.interceptor.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { checkBody } from '../http/validation/request-validation.pipe.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import {
  EntryBatchDto,
  type EntryBody,
  EntryInputDto,
  EntryListQuery,
  EntryPageDto,
  EntryPatchDto,
  EntryRecordDto,
  MAX_BATCH,
} from './entries.dto.js';
import { EntriesService, type NewEntry } from './entries.service.js';
import { IDEMPOTENCY_HEADER, IdempotencyHeader } from './idempotency/idempotency-key.decorator.js';
import { KEY_DAYS } from './idempotency/idempotency.repository.js';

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

@Controller('entries')
export class EntriesController {
  constructor(private readonly entries: EntriesService) {}

  @Post()
  @Operation('Log a habit loop', { status: 201, returns: EntryRecordDto, errors: UNUSABLE })
  @ApiHeader(KEY)
  @ApiBody({ type: EntryInputDto })
  async create(
    @CurrentViewer() viewer: Viewer,
    @JsonBody() body: unknown,
    @Query() { dryRun }: WriteQuery,
    @IdempotencyHeader() key?: string,
  ): Promise<NewEntry | undefined> {
    const input = await this.checked(viewer, undefined, (errors) =>
      checkBody(EntryInputDto, body, errors),
    );
    return (await this.entries.create(viewer, input, { dryRun, idempotencyKey: key }))[0];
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
  async createMany(
    @CurrentViewer() viewer: Viewer,
    @JsonBody(MAX_BATCH_BYTES) body: unknown,
    @Query() { dryRun }: WriteQuery,
    @IdempotencyHeader() key?: string,
  ): Promise<List<NewEntry>> {
    if (!Array.isArray(body) || body.length > MAX_BATCH) {
      throw InvalidInput.at('body', `must be an array of at most ${MAX_BATCH} entries`);
    }
    const inputs = await this.checked(viewer, undefined, (errors) =>
      body.map((item, index) => checkBody(EntryInputDto, item, errors, String(index))),
    );
    return { items: await this.entries.create(viewer, inputs, { dryRun, idempotencyKey: key }) };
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
  async replace(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @JsonBody() body: unknown,
    @Query() options: WriteQuery,
  ): Promise<Entry> {
    const input = await this.checked(viewer, id, (errors) =>
      checkBody(EntryInputDto, body, errors),
    );
    return this.entries.update(viewer, id, { ...BLANK_ENTRY, ...input }, options);
  }

  @Patch(':id')
  @Operation('Change some fields of an entry', UPDATE)
  @ApiBody({ type: EntryPatchDto })
  async update(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @JsonBody() body: unknown,
    @Query() options: WriteQuery,
  ): Promise<Entry> {
    const changes = await this.checked(viewer, id, (errors) =>
      checkBody(EntryPatchDto, body, errors),
    );
    return this.entries.update(viewer, id, changes, options);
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

  private async checked<T extends EntryBody>(
    viewer: Viewer,
    id: string | undefined,
    check: (errors: FieldErrors) => T,
  ): Promise<T> {
    const errors = new FieldErrors();
    const body = check(errors);
    if (errors.size > 0) await this.entries.refuse(viewer, id, body, errors);
    return body;
  }
}
