import { GoneException, Injectable, type Type } from '@nestjs/common';
import { slicesPaced } from '../common/collections/pace.js';
import { Database } from '../database/database.js';
import type { Change } from '../database/entities/change.entity.js';
import type { RecordType } from '../database/entities/columns.js';
import { MIB } from '../http/memory/byte-budget.js';
import { Selection } from '../http/fields/selection.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { BehaviorDto, EntryDto, TriggerDto } from '../journal/record.dto.js';
import { BehaviorsRepository } from '../store/behaviors.repository.js';
import { ChangesRepository } from '../store/changes.repository.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { TriggersRepository } from '../store/triggers.repository.js';
import {
  decodeSyncCursor,
  encodeSyncCursor,
  endOf,
  proofOf,
  START,
  type SyncCursor,
} from './sync-cursor.js';
import type { SyncPage, SyncQuery } from './sync.dto.js';
import { SYNC_MESSAGES } from './sync.messages.js';

/** A page ends early once its text passes this, since 5,000 long entries would be 250 MB. */
const PAGE_TEXT_BYTES = 8 * MIB;
const CHANGES_AT_A_TIME = 250;

type SyncRows = Omit<SyncPage, 'cursor' | 'more'>;

@Injectable()
export class SyncService {
  constructor(
    private readonly database: Database,
    private readonly changes: ChangesRepository,
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly entries: EntriesRepository,
  ) {}

  /** A record that is written between two pages moves to the end of the log, and so comes again. */
  pageAfter(viewer: Viewer, { cursor = START, limit }: SyncQuery): Promise<SyncPage> {
    const given = cursor === START ? undefined : decodeSyncCursor(cursor);
    return this.database.snapshotAs(viewer, async (ctx) => {
      if (given) await this.assertCanServe(ctx, given);
      const latest = await this.changes.findRevision(ctx);
      const issuedAt = latest?.number ?? 0;
      const { after, startedAt } = given ?? { after: endOf(0), startedAt: issuedAt };
      const changes = await this.changes.findAfter(ctx, after, startedAt, limit + 1);
      const { rows, count } = await this.readRecords(ctx, changes.slice(0, limit));
      const last = count < changes.length ? changes[count - 1] : undefined;
      const next = {
        after: last ?? endOf(issuedAt),
        startedAt,
        issuedAt,
        proof: proofOf(viewer.id, latest),
      };
      return { ...rows, cursor: encodeSyncCursor(next), more: last !== undefined };
    });
  }

  private async assertCanServe(ctx: ViewerContext, { issuedAt, proof }: SyncCursor): Promise<void> {
    if (proof === proofOf(ctx.viewer.id, await this.changes.findRevision(ctx, issuedAt))) return;
    throw new GoneException(SYNC_MESSAGES.syncCursorOutdated());
  }

  /** The records of as many of the changes as fit into a page. */
  private async readRecords(
    ctx: ViewerContext,
    changes: Change[],
  ): Promise<{ rows: SyncRows; count: number }> {
    const rows: SyncRows = { triggers: [], behaviors: [], entries: [], deleted: [] };
    let [count, textBytes] = [0, 0];
    for await (const some of slicesPaced(changes, CHANGES_AT_A_TIME)) {
      const idsOf = (type: RecordType): string[] =>
        some.filter((change) => change.type === type && !change.deleted).map(({ id }) => id);
      const entries = await this.entries.findByIds(ctx, idsOf('entry'), [
        ...fieldsOf(EntryDto),
        'textBytes',
      ]);
      // MySQL's own order follows its plan, which follows how much other users have stored.
      rows.entries.push(...entries.sort((a, b) => (a.id < b.id ? -1 : 1)));
      rows.triggers.push(
        ...(await this.triggers.findByIds(ctx, idsOf('trigger'), fieldsOf(TriggerDto))),
      );
      rows.behaviors.push(
        ...(await this.behaviors.findByIds(ctx, idsOf('behavior'), fieldsOf(BehaviorDto))),
      );
      rows.deleted.push(...some.filter(({ deleted }) => deleted));
      count += some.length;
      for (const entry of entries) textBytes += entry.textBytes;
      if (textBytes > PAGE_TEXT_BYTES) break;
    }
    return { rows, count };
  }
}

function fieldsOf(dto: Type): string[] {
  return Selection.all(dto).fields;
}
