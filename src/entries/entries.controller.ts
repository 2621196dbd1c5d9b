import {
  Body,
  Controller,
  Delete,
  Get,
  GoneException,
  HttpStatus,
  Patch,
  Post,
  Put,
  Query,
  Res,
  UseInterceptors,
} from '@nestjs/common';
import { ApiBody, ApiOperation, ApiResponse, getSchemaPath } from '@nestjs/swagger';
import type { Response } from 'express';
import { pick } from '../common/collections/pick.js';
import { BLANK_ENTRY, type Entry, ENTRY_TEXT_FIELDS } from '../database/entities/entry.entity.js';
import { BodyLimit } from '../http/body/json-body.interceptor.js';
import { Selection } from '../http/fields/selection.js';
import { MIB } from '../http/memory/byte-budget.js';
import { LargeAnswer } from '../http/memory/large-answer.interceptor.js';
import type { Page } from '../http/paging/page.dto.js';
import { bytesOfPage } from '../http/paging/page.dto.js';
import { IdParam } from '../http/paths.js';
import { IfMatch } from '../http/preconditions/if-match.js';
import { ApiErrors, Returns, ReturnsNothing } from '../http/routes/returns.decorator.js';
import { Selected } from '../http/serialization/selection.interceptor.js';
import { ListValidationPipe } from '../http/validation/list-validation.pipe.js';
import { TrashQuery, WriteQuery } from '../http/validation/query.dto.js';
import { CurrentViewer, type Viewer } from '../http/viewer.js';
import {
  EntryBatchDto,
  EntryInputDto,
  EntryListQuery,
  EntryPageDto,
  EntryPatchDto,
  EntryRecordDto,
  NewEntryDto,
} from './entries.dto.js';
import { EntriesService } from './entries.service.js';
import { IdempotencyHeader } from './idempotency/idempotency-key.decorator.js';
import { ListAllErrorsInterceptor } from './list-all-errors.interceptor.js';
import { type Logged, NewEntriesService, type NewEntry } from './new-entries.service.js';
import { ENTRY_MESSAGES } from './entries.messages.js';

const MAX_BATCH = 1000;
const MAX_BATCH_BYTES = 16 * MIB;
const LARGEST_ENTRY_BYTES = 50_000;
/** Not `amount`, which a client from before amounts would erase without knowing it. */
const RESET_BY_PUT = pick(BLANK_ENTRY, [...ENTRY_TEXT_FIELDS, 'mood', 'urge', 'resisted']);

const MISSING = { 404: 'You have no such entry.' };
const UNUSABLE = { 422: 'You cannot use that `triggerId` or `behaviorId`.' };

@Controller('entries')
@UseInterceptors(ListAllErrorsInterceptor)
export class EntriesController {
  constructor(
    private readonly entries: EntriesService,
    private readonly newEntries: NewEntriesService,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Log a habit loop' })
  @ApiErrors(UNUSABLE, { 410: 'An entry with that `id` was sent before, and deleted since.' })
  @ApiResponse({
    status: 200,
    type: EntryRecordDto,
    description: 'That `id` was sent before: the entry as it is now.',
  })
  @Returns(201, EntryRecordDto, 'The new entry.')
  async create(
    @CurrentViewer() viewer: Viewer,
    @Body() input: NewEntryDto,
    @Query() { dryRun }: WriteQuery,
    @Res({ passthrough: true }) response: Response,
    @IdempotencyHeader() idempotencyKey?: string,
  ): Promise<NewEntry> {
    const { items, isRepeat } = await this.newEntries.create(viewer, input, {
      dryRun,
      idempotencyKey,
    });
    const [entry] = items;
    if (!entry) throw new GoneException(ENTRY_MESSAGES.entryWasDeleted());
    if (isRepeat) response.status(HttpStatus.OK);
    return entry;
  }

  // eslint-disable-next-line no-restricted-syntax -- the one route whose body is a long list
  @Post('batch')
  @ApiOperation({ summary: 'Log many loops, all or none' })
  @ApiBody({
    schema: { type: 'array', maxItems: MAX_BATCH, items: { $ref: getSchemaPath(NewEntryDto) } },
  })
  @ApiErrors(UNUSABLE)
  @BodyLimit(MAX_BATCH_BYTES)
  @LargeAnswer((request) => MIB + Number(request.get('Content-Length') ?? MAX_BATCH_BYTES))
  @ApiResponse({
    status: 200,
    type: EntryBatchDto,
    description: 'Every `id` was sent before, so nothing was stored.',
  })
  @Returns(201, EntryBatchDto, 'The entries, in the order sent.')
  async createMany(
    @CurrentViewer() viewer: Viewer,
    @Body(new ListValidationPipe(NewEntryDto, MAX_BATCH, ENTRY_MESSAGES.notEntryList))
    inputs: NewEntryDto[],
    @Query() { dryRun }: WriteQuery,
    @Res({ passthrough: true }) response: Response,
    @IdempotencyHeader() idempotencyKey?: string,
  ): Promise<Logged> {
    const logged = await this.newEntries.create(viewer, inputs, { dryRun, idempotencyKey });
    if (logged.isRepeat) response.status(HttpStatus.OK);
    return logged;
  }

  @Get()
  @ApiOperation({ summary: 'List and search your entries' })
  @LargeAnswer(bytesOfPage(LARGEST_ENTRY_BYTES))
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
  @ApiOperation({
    summary: 'Replace an entry',
    description: 'Its `amount` stays unless it is sent.',
  })
  @ApiErrors(MISSING, UNUSABLE)
  @Returns(200, EntryRecordDto, 'The entry as it is now.')
  replace(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() input: EntryInputDto,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<Entry> {
    return this.entries.update(viewer, id, { ...RESET_BY_PUT, ...input }, { dryRun, ifMatch });
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Change some fields of an entry' })
  @ApiErrors(MISSING, UNUSABLE)
  @Returns(200, EntryRecordDto, 'The entry as it is now.')
  update(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Body() changes: EntryPatchDto,
    @Query() { dryRun }: WriteQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<Entry> {
    return this.entries.update(viewer, id, changes, { dryRun, ifMatch });
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete an entry' })
  @ApiErrors(MISSING, { 409: 'The trash has a trigger or behavior with the same id.' })
  @ReturnsNothing('The entry is deleted.')
  remove(
    @CurrentViewer() viewer: Viewer,
    @IdParam() id: string,
    @Query() options: TrashQuery,
    @IfMatch() ifMatch?: string,
  ): Promise<void> {
    return this.entries.remove(viewer, id, { ...options, ifMatch });
  }
}
