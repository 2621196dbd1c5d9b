import { Injectable } from '@nestjs/common';
import { byId } from '../common/collections/groups.js';
import { ChangesRepository } from '../store/changes.repository.js';
import { merged } from '../common/collections/merged.js';
import { pick } from '../common/collections/pick.js';
import { newRecord } from '../database/entities/columns.js';
import {
  BLANK_ENTRY,
  type Entry,
  ENTRY_CONTENT_FIELDS,
  type EntryContent,
} from '../database/entities/entry.entity.js';
import type { List } from '../http/serialization/envelope.js';
import type { WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { JournalWriter } from '../store/journal-writer.js';
import { ParentFinder } from '../store/parent-finder.js';
import { formatMoment, parseMoment, statesTime } from '../common/time/moment.js';
import { Zone } from '../common/time/zone.js';
import type { EntryBody, NewEntryDto } from './entries.dto.js';
import { EntriesRepository, type EntryFields } from '../store/entries.repository.js';
import { EntryChecker } from './entry-checker.js';
import { IdempotencyRepository } from './idempotency/idempotency.repository.js';

export interface CreateOptions extends WriteQuery {
  idempotencyKey?: string;
}

/** What a response needs of an entry that was just made. */
export type NewEntry = EntryFields & Pick<Entry, 'occurredAt'>;

export interface Logged extends List<NewEntry> {
  /** The ids that were sent again after their entries had been deleted. */
  deleted: string[];
  /** Every entry had an id that the journal knew already. */
  isRepeat: boolean;
}

/** What the server gives a new entry: its id, its times and its parents' ids. */
type AssignedFields = Omit<EntryFields, keyof EntryContent | 'timeKnown'>;

/** Stores new entries so that sending them again, by id or by Idempotency-Key, is harmless. */
@Injectable()
export class NewEntriesService {
  constructor(
    private readonly writer: JournalWriter,
    private readonly entries: EntriesRepository,
    private readonly parents: ParentFinder,
    private readonly checker: EntryChecker,
    private readonly idempotency: IdempotencyRepository,
    private readonly changes: ChangesRepository,
  ) {}

  /** One entry or a batch, all or none. */
  create(viewer: Viewer, body: EntryBody, options: CreateOptions): Promise<Logged> {
    return this.writer.write(viewer, options, async (ctx) => {
      const inputs = [body].flat();
      const fresh = await this.withoutRepeats(ctx, inputs);
      const made = await this.storeOnce(ctx, body, fresh, options.idempotencyKey);
      const madeFrom = new Map(fresh.map((input, index) => [input, made[index]]));
      const repeatedIds = inputs.flatMap((input) => (madeFrom.has(input) ? [] : (input.id ?? [])));
      const stored = await this.entries.findByIds(ctx, repeatedIds);
      const storedById = byId(stored);
      return {
        items: inputs.flatMap(
          (input) => madeFrom.get(input) ?? storedById.get(input.id ?? '') ?? [],
        ),
        deleted: [...new Set(repeatedIds)].filter((id) => !storedById.has(id)),
        isRepeat: inputs.length > 0 && fresh.length === 0,
      };
    });
  }

  /** An id counts as a repeat if the journal ever had it, or if it stands earlier in the batch. */
  private async withoutRepeats(ctx: ViewerContext, inputs: NewEntryDto[]): Promise<NewEntryDto[]> {
    const seen = await this.changes.findUsedEntryIds(
      ctx,
      inputs.flatMap(({ id }) => id ?? []),
    );
    return inputs.filter(({ id }) => {
      if (id === undefined) return true;
      const isNew = !seen.has(id);
      seen.add(id);
      return isNew;
    });
  }

  private async storeOnce(
    ctx: ViewerContext,
    body: EntryBody,
    fresh: NewEntryDto[],
    key: string | undefined,
  ): Promise<NewEntry[]> {
    const earlier = key && (await this.idempotency.findOutcome<AssignedFields[]>(ctx, key, body));
    if (earlier) return toEntries(fresh, earlier);
    // A repeat is not checked: its trigger may have been merged or deleted since.
    const toCheck = new Set(fresh);
    const blankIfRepeat = (input: NewEntryDto): NewEntryDto => (toCheck.has(input) ? input : {});
    await this.checker.check(
      ctx,
      Array.isArray(body) ? body.map(blankIfRepeat) : blankIfRepeat(body),
    );
    const assigned = await this.assignFields(ctx, fresh);
    const entries = toEntries(fresh, assigned);
    await this.entries.insert(ctx, entries);
    // Those that brought an id will be known by it.
    const withoutOwnId = assigned.filter((_, index) => fresh[index]?.id === undefined);
    if (key) await this.idempotency.insert(ctx, key, body, withoutOwnId);
    return entries;
  }

  private async assignFields(ctx: ViewerContext, inputs: NewEntryDto[]): Promise<AssignedFields[]> {
    const triggerIds = await this.parents.idsOf(ctx, 'trigger', inputs);
    const behaviorIds = await this.parents.idsOf(ctx, 'behavior', inputs);
    const zone = new Zone(ctx.viewer.timeZone);
    const now = zone.atInstant(Date.now());
    return inputs.map((input, index) => ({
      ...newRecord(),
      ...(input.id && { id: input.id }),
      ...(parseMoment(input.occurredAt, zone) ?? now),
      userId: ctx.viewer.id,
      triggerId: triggerIds[index] as string,
      behaviorId: behaviorIds[index] as string,
      importKey: null,
    }));
  }
}

function toEntries(inputs: NewEntryDto[], assigned: AssignedFields[]): NewEntry[] {
  return assigned.map((fields, index) =>
    merged(fields, {
      ...pick({ ...BLANK_ENTRY, ...inputs[index] }, ENTRY_CONTENT_FIELDS),
      occurredAt: formatMoment(fields),
      timeKnown: statesTime(inputs[index]?.occurredAt),
    }),
  );
}
