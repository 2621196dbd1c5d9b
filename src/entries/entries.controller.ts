import {
  Body,
  Controller,
  Delete,
  Get,
  Patch,
  Post,
  Put,
  Query,
  UseInterceptors,
} from '@nestjs/common';
import { ApiBody, ApiHeader, ApiOperation, getSchemaPath } from '@nestjs/swagger';
import { BLANK_ENTRY, type Entry } from '../database/entities/entry.entity.js';
import { MIB } from '../http/memory/byte-budget.js';
import { LargeAnswer, pageOf } from '../http/memory/large-answer.interceptor.js';
import type { Page } from '../http/paging/page.dto.js';
import { IdParam } from '../http/paths.js';
import { Access } from '../http/routes/access.decorator.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import type { List } from '../http/serialization/envelope.js';
import { Selected } from '../http/serialization/selection.interceptor.js';
import { Selection } from '../http/serialization/selection.js';
import { BodyLimit } from '../http/validation/json-body.interceptor.js';
import { ListValidationPipe } from '../http/validation/list-validation.pipe.js';
import { WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import {
  EntryBatchDto,
  EntryInputDto,
  EntryListQuery,
  EntryPageDto,
  EntryPatchDto,
  EntryRecordDto,
} from './entries.dto.js';
import { EntriesService, type NewEntry } from './entries.service.js';
import { IDEMPOTENCY_HEADER, IdempotencyHeader } from './idempotency/idempotency-key.decorator.js';
import { KEY_DAYS } from './idempotency/idempotency.repository.js';
import { ListAllErrorsInterceptor } from './list-all-errors.interceptor.js';

const MAX_BATCH = 1000;
const MAX_BATCH_BYTES = 16 * MIB;
const LARGEST_ENTRY_BYTES = 50_000;
const MISSING = { 404: 'You have no such entry.' };
const UNUSABLE = { 422: 'You cannot use that `triggerId` or `behaviorId`.' };
const KEY = {
  name: IDEMPOTENCY_HEADER,
  required: false,
  description: `For ${KEY_DAYS} days, a repeat with this key stores nothing and gets the first result.`,
};

@Controller('entries')
@Access('token')
@UseInterceptors(ListAllErrorsInterceptor)
export class EntriesController {
  constructor(private readonly entries: EntriesService) {}

  @Post()
  @ApiOperation({ summary: 'Log a habit loop' })
  @ApiHeader(KEY)
  @ApiErrors(UNUSABLE)
  @Returns(201, EntryRecordDto, 'The new entry.')
  async create(
    @CurrentViewer() viewer: Viewer,
    @Body() input: EntryInputDto,
    @Query() { dryRun }: WriteQuery,
    @IdempotencyHeader() idempotencyKey?: string,
  ): Promise<NewEntry | undefined> {
    const [entry] = await this.entries.create(viewer, input, { dryRun, idempotencyKey });
    return entry;
  }

  @Post('batch')
  @ApiOperation({ summary: 'Log many loops, all or none' })
  @ApiHeader(KEY)
  @ApiBody({
    schema: { type: 'array', maxItems: MAX_BATCH, items: { $ref: getSchemaPath(EntryInputDto) } },
  })
  @ApiErrors(UNUSABLE)
  @BodyLimit(MAX_BATCH_BYTES)
  @LargeAnswer((request) => MIB + Number(request.get('Content-Length') ?? MAX_BATCH_BYTES))
  @Returns(201, EntryBatchDto, 'The new entries, in the order sent.')
  async createMany(
    @CurrentViewer() viewer: Viewer,
    @Body(new ListValidationPipe(EntryInputDto, MAX_BATCH, 'entries')) inputs: EntryInputDto[],
    @Query() { dryRun }: WriteQuery,
    @IdempotencyHeader() idempotencyKey?: string,
  ): Promise<List<NewEntry>> {
    return { items: await this.entries.create(viewer, inputs, { dryRun, idempotencyKey }) };
  }

  @Get()
  @ApiOperation({ summary: 'List and search your entries, newest first' })
  @LargeAnswer(pageOf(LARGEST_ENTRY_BYTES))
  @Returns(200, EntryPageDto, 'A page of entries.')
  list(
    @CurrentViewer() viewer: Viewer,
    @Query() query: EntryListQuery,
    @Selected() selection: Selection,
  ): Promise<Page<Entry>> {
    return this.entries.list(viewer, query, selection);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read an entry' })
  @ApiErrors(MISSING)
  @Returns(200, EntryRecordDto, 'The entry.')
  get(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Selected() selection: Selection,
  ): Promise<Entry> {
    return this.entries.get(viewer, id, selection);
  }

  @Put(':id')
  @ApiOperation({ summary: 'Replace an entry' })
  @ApiErrors(MISSING, UNUSABLE)
  @Returns(200, EntryRecordDto, 'The entry as it is now.')
  replace(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() input: EntryInputDto,
    @Query() options: WriteQuery,
  ): Promise<Entry> {
    return this.entries.update(viewer, id, { ...BLANK_ENTRY, ...input }, options);
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Change some fields of an entry' })
  @ApiErrors(MISSING, UNUSABLE)
  @Returns(200, EntryRecordDto, 'The entry as it is now.')
  update(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() changes: EntryPatchDto,
    @Query() options: WriteQuery,
  ): Promise<Entry> {
    return this.entries.update(viewer, id, changes, options);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete an entry' })
  @ApiErrors(MISSING)
  @ReturnsNothing('The entry is deleted.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: WriteQuery,
  ): Promise<void> {
    return this.entries.remove(viewer, id, options);
  }
}
