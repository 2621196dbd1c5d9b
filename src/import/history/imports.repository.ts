import { Injectable } from '@nestjs/common';
import { Import } from '../../database/entities/import.entity.js';
import {
  ImportedRecord,
  type ImportedType,
} from '../../database/entities/imported-record.entity.js';
import { insertRow, insertRows, replaceRows } from '../../database/queries/insert.js';
import { rowsAmong, rowsOf, selectOwn } from '../../database/queries/select.js';
import { NEWEST_FIRST } from '../../http/paging/cursor.js';
import type { Page, PageQuery } from '../../http/paging/page.dto.js';
import { readPage } from '../../http/paging/read-page.js';
import type { OwnerContext, ViewerContext } from '../../http/viewer.js';
import type { ImportFormat } from '../import-report.dto.js';

/** What an import notes of one thing that it stored. */
export type Receipt = Pick<ImportedRecord, 'id'> &
  Partial<Pick<ImportedRecord, 'day' | 'version' | 'moodWord'>>;

/** One that names no import is one of the context's. */
type ReceiptToSave = Receipt & { importId?: string };

/** The context of a write that an import makes. */
export type ImportContext = ViewerContext & { importId: string };

/** The viewer's imports, and what each of them stored. */
@Injectable()
export class ImportsRepository {
  findPage(ctx: OwnerContext, page: PageQuery): Promise<Page<Import>> {
    return readPage(selectOwn(ctx, Import, 'i'), NEWEST_FIRST, page);
  }

  exists({ viewer, manager }: OwnerContext, id: string): Promise<boolean> {
    return manager.existsBy(Import, { userId: viewer.id, id });
  }

  /** The import that was made after the context's. */
  async findNextId(ctx: ImportContext): Promise<string | undefined> {
    const query = selectOwn(ctx, Import, 'i', ['id']).where('i.id > :importId', {
      importId: ctx.importId,
    });
    return (await rowsOf(query.orderBy('i.id').limit(1)))[0]?.id;
  }

  async insert(
    { viewer, manager, importId }: ImportContext,
    fields: Pick<Import, 'format' | 'triggers' | 'behaviors' | 'entries'>,
  ): Promise<void> {
    await insertRow(manager, Import, {
      ...fields,
      userId: viewer.id,
      id: importId,
      instant: Date.now(),
    });
  }

  async delete({ viewer, manager, importId }: ImportContext): Promise<void> {
    await manager.delete(ImportedRecord, { userId: viewer.id, importId });
    await manager.delete(Import, { userId: viewer.id, id: importId });
  }

  findReceipts(ctx: ImportContext, type: ImportedType): Promise<Receipt[]> {
    const query = selectOwn(ctx, ImportedRecord, 'r', ['id', 'day', 'version', 'moodWord']);
    return rowsOf(query.whereEqual({ type, importId: ctx.importId }));
  }

  /** What any import has noted for these records. */
  findReceiptsFor(ctx: OwnerContext, type: ImportedType, ids: string[]): Promise<ImportedRecord[]> {
    return rowsAmong(ids, 'r.id', () => selectOwn(ctx, ImportedRecord, 'r').whereEqual({ type }));
  }

  /**
   * Ids, each with its day if it has one. What an earlier import added and is gone, its user has
   * removed, so another app's file must not bring it back. Our own export is there to do that.
   */
  async findAddedBefore(
    ctx: OwnerContext,
    format: ImportFormat,
    type: ImportedType,
    ids: string[],
  ): Promise<Set<string>> {
    const receipts = format === 'json' ? [] : await this.findReceiptsFor(ctx, type, ids);
    return new Set(receipts.map(({ id, day }) => id + day));
  }

  /** After a change that is no edit of the user's, so that an undo still takes these records back. */
  async followVersions(
    ctx: ImportContext,
    type: ImportedType,
    before: Map<string, string>,
    after: Map<string, string>,
  ): Promise<void> {
    const receipts = (await this.findReceiptsFor(ctx, type, [...before.keys()]))
      .filter(({ id, version }) => version === before.get(id))
      .map((receipt) => ({ ...receipt, version: after.get(receipt.id) }));
    await this.saveReceipts(ctx, type, receipts);
  }

  async saveReceipts(
    ctx: ImportContext,
    type: ImportedType,
    receipts: Iterable<ReceiptToSave>,
  ): Promise<void> {
    await replaceRows(ctx.manager, ImportedRecord, receipts, (receipt) =>
      rowOf(ctx, type, receipt),
    );
  }

  /** Quicker, for records that were just made and so can have none yet. */
  async insertReceipts(ctx: ImportContext, type: ImportedType, receipts: Receipt[]): Promise<void> {
    await insertRows(ctx.manager, ImportedRecord, receipts, (receipt) => rowOf(ctx, type, receipt));
  }
}

function rowOf(
  { viewer, importId }: ImportContext,
  type: ImportedType,
  receipt: ReceiptToSave,
): ImportedRecord {
  return {
    userId: viewer.id,
    type,
    id: receipt.id,
    importId: receipt.importId ?? importId,
    day: receipt.day ?? '',
    version: receipt.version ?? null,
    moodWord: receipt.moodWord ?? null,
  };
}
