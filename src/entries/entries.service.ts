import { Injectable } from '@nestjs/common';
import { pick } from '../common/collections/pick.js';
import { Zone } from '../common/time/zone.js';
import { Database } from '../database/database.js';
import { type Entry, ENTRY_CONTENT_FIELDS } from '../database/entities/entry.entity.js';
import { type FieldErrors, noSuch } from '../http/errors/errors.js';
import type { Page } from '../http/paging/page.dto.js';
import { assertUnchanged, type Conditional } from '../http/preconditions/if-match.js';
import type { Selection } from '../http/fields/selection.js';
import type { TrashQuery } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { versionOfEntry } from '../journal/versions.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { JournalWriter } from '../store/journal-writer.js';
import { ParentFinder } from '../store/parent-finder.js';
import { TrashWriter } from '../store/trash/trash-writer.js';
import {
  type EntryBody,
  type EntryListQuery,
  type EntryPatchDto,
  includedParents,
} from './entries.dto.js';
import { EntryChecker } from './entry-checker.js';
import { timeAfterEdit } from './entry-time.js';

@Injectable()
export class EntriesService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly entries: EntriesRepository,
    private readonly parents: ParentFinder,
    private readonly checker: EntryChecker,
    private readonly trash: TrashWriter,
  ) {}

  list(viewer: Viewer, query: EntryListQuery, { fields }: Selection): Promise<Page<Entry>> {
    const names = includedParents(query.include).map((parent) => `${parent}Name`);
    return this.database.readAs(viewer, (ctx) =>
      this.entries.findPage(ctx, query, [...fields, ...names]),
    );
  }

  get(viewer: Viewer, id: string, { fields }: Selection): Promise<Entry> {
    return this.database.readAs(viewer, (ctx) => this.find(ctx, id, [...fields, 'updatedAt']));
  }

  update(viewer: Viewer, id: string, changes: EntryPatchDto, options: Conditional): Promise<Entry> {
    return this.writer.write(viewer, options, async (ctx) => {
      const stored = await this.find(ctx, id);
      assertUnchanged(options, versionOfEntry(stored));
      await this.checker.check(ctx, changes);
      const [triggerId = stored.triggerId] = await this.parents.idsOf(ctx, 'trigger', [changes]);
      const [behaviorId = stored.behaviorId] = await this.parents.idsOf(ctx, 'behavior', [changes]);
      const time = timeAfterEdit(stored, changes.occurredAt, new Zone(viewer.timeZone));
      const content = pick({ ...stored, ...changes }, ENTRY_CONTENT_FIELDS);
      return this.entries.update(ctx, stored, { ...content, ...time, triggerId, behaviorId });
    });
  }

  remove(viewer: Viewer, id: string, options: Conditional<TrashQuery>): Promise<void> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      const stored = await this.find(ctx, id, ['updatedAt', 'triggerName', 'behaviorName']);
      assertUnchanged(options, versionOfEntry(stored));
      if (options.trash) await this.trash.saveEntry(ctx, stored);
      await this.entries.delete(ctx, { id });
    });
  }

  /** For a body that the pipe refused: throws its errors with those that only the journal shows. */
  throwAllErrors(
    viewer: Viewer,
    id: string | undefined,
    body: EntryBody,
    errors: FieldErrors,
  ): Promise<void> {
    return this.database.snapshotAs(viewer, async (ctx) => {
      if (id !== undefined) await this.find(ctx, id);
      await this.checker.check(ctx, body, errors);
    });
  }

  private async find(ctx: ViewerContext, id: string, fields?: string[]): Promise<Entry> {
    const entry = await this.entries.findOne(ctx, id, fields);
    if (!entry) throw noSuch('entry');
    return entry;
  }
}
