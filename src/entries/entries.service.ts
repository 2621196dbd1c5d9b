import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { newRecord } from '../database/entities/columns.js';
import {
  BLANK_ENTRY,
  type Entry,
  ENTRY_CONTENT_FIELDS,
  type EntryContent,
  PARENTS,
} from '../database/entities/entry.entity.js';
import { FieldErrors, noSuch } from '../http/errors/errors.js';
import type { Page } from '../http/paging/page.dto.js';
import type { Selection } from '../http/serialization/selection.js';
import type { WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { JournalWriter } from '../journal/journal-writer.js';
import { formatMoment, parseMoment, problemWithMoment } from '../time/moment.js';
import { Zone } from '../time/zone.js';
import type { EntryBody, EntryInputDto, EntryListQuery, EntryPatchDto } from './entries.dto.js';
import { EntriesRepository, type EntryFields } from './entries.repository.js';
import { EntryParentsService } from './entry-parents.service.js';
import { momentAfterEdit } from './entry-time.js';
import { IdempotencyRepository } from './idempotency/idempotency.repository.js';

export interface CreateOptions extends WriteQuery {
  idempotencyKey?: string;
}

/** What a response needs of an entry that was just made. */
export type NewEntry = EntryFields & Pick<Entry, 'occurredAt'>;

/** What the server gives a new entry: its id, its times and its parents' ids. */
type AssignedFields = Omit<EntryFields, keyof EntryContent>;

@Injectable()
export class EntriesService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly entries: EntriesRepository,
    private readonly parents: EntryParentsService,
    private readonly idempotency: IdempotencyRepository,
  ) {}

  list(viewer: Viewer, query: EntryListQuery, { fields }: Selection): Promise<Page<Entry>> {
    return this.database.read((manager) =>
      this.entries.findPage({ viewer, manager }, query, fields),
    );
  }

  get(viewer: Viewer, id: string, { fields }: Selection): Promise<Entry> {
    return this.database.read((manager) => this.find({ viewer, manager }, id, fields));
  }

  /** One entry or a batch, all or none. */
  create(viewer: Viewer, body: EntryBody, options: CreateOptions): Promise<NewEntry[]> {
    const inputs = [body].flat();
    const key = options.idempotencyKey;
    return this.writer.write(viewer, options, async (ctx) => {
      const earlier = key && (await this.idempotency.findOutcome<AssignedFields[]>(ctx, key, body));
      if (earlier) return toEntries(inputs, earlier);

      await this.check(ctx, body);
      const assigned = await this.assignFields(ctx, inputs);
      const entries = toEntries(inputs, assigned);
      await this.entries.insert(ctx, entries);
      if (key) await this.idempotency.insert(ctx, key, body, assigned);
      return entries;
    });
  }

  update(viewer: Viewer, id: string, changes: EntryPatchDto, options: WriteQuery): Promise<Entry> {
    return this.writer.write(viewer, options, async (ctx) => {
      const stored = await this.find(ctx, id);
      await this.check(ctx, changes);
      const [triggerId = stored.triggerId] = await this.parents.idsOf(ctx, 'trigger', [changes]);
      const [behaviorId = stored.behaviorId] = await this.parents.idsOf(ctx, 'behavior', [changes]);
      const moment = momentAfterEdit(stored, changes.occurredAt, new Zone(viewer.timeZone));
      const content = contentOf({ ...stored, ...changes });
      return this.entries.update(ctx, { ...stored, ...content, ...moment, triggerId, behaviorId });
    });
  }

  remove(viewer: Viewer, id: string, options: WriteQuery): Promise<void> {
    return this.writer.write(viewer, options, async (ctx) => {
      if (!(await this.entries.delete(ctx, { id }))) throw noSuch('entry');
    });
  }

  /** For a body that the pipe refused: throws its errors with those that only the journal shows. */
  throwAllErrors(
    viewer: Viewer,
    id: string | undefined,
    body: EntryBody,
    errors: FieldErrors,
  ): Promise<void> {
    return this.writer.write(viewer, { dryRun: true }, async (ctx) => {
      if (id !== undefined) await this.find(ctx, id);
      await this.check(ctx, body, errors);
    });
  }

  private async check(
    ctx: ViewerContext,
    body: EntryBody,
    errors: FieldErrors = new FieldErrors(),
  ): Promise<void> {
    const inputs = [body].flat();
    const pathOf = (index: number, field: string): string =>
      Array.isArray(body) ? `${index}.${field}` : field;
    const zone = new Zone(ctx.viewer.timeZone);
    inputs.forEach((input, index) => {
      const moment = parseMoment(input.occurredAt, zone);
      const problem = moment && problemWithMoment(moment);
      if (problem) errors.add(pathOf(index, 'occurredAt'), problem);
    });
    for (const parent of PARENTS) {
      for (const index of await this.parents.findUnusable(ctx, parent, inputs)) {
        errors.add(pathOf(index, `${parent}Id`), `is not a ${parent} that you can use`);
      }
    }
    errors.throwIfAny();
  }

  private async assignFields(
    ctx: ViewerContext,
    inputs: EntryInputDto[],
  ): Promise<AssignedFields[]> {
    const triggerIds = await this.parents.idsOf(ctx, 'trigger', inputs);
    const behaviorIds = await this.parents.idsOf(ctx, 'behavior', inputs);
    const zone = new Zone(ctx.viewer.timeZone);
    const now = zone.atInstant(Date.now());
    return inputs.map((input, index) => ({
      ...newRecord(),
      ...(parseMoment(input.occurredAt, zone) ?? now),
      userId: ctx.viewer.id,
      triggerId: triggerIds[index] as string,
      behaviorId: behaviorIds[index] as string,
      importKey: null,
    }));
  }

  private async find(ctx: ViewerContext, id: string, fields?: string[]): Promise<Entry> {
    const entry = await this.entries.findOne(ctx, id, fields);
    if (!entry) throw noSuch('entry');
    return entry;
  }
}

function toEntries(inputs: EntryInputDto[], assigned: AssignedFields[]): NewEntry[] {
  return assigned.map((fields, index) => ({
    ...fields,
    ...contentOf({ ...BLANK_ENTRY, ...inputs[index] }),
    occurredAt: formatMoment(fields),
  }));
}

function contentOf(entry: EntryContent): EntryContent {
  return Object.fromEntries(
    ENTRY_CONTENT_FIELDS.map((field) => [field, entry[field]]),
  ) as EntryContent;
}
