import { Injectable } from '@nestjs/common';
import { Import } from '../database/entities/import.entity.js';
import { ImportedRecord } from '../database/entities/imported-record.entity.js';
import { rowsAmong, rowsOf, selectOwn } from '../database/queries/select.js';
import type { OwnerContext } from '../http/viewer.js';

/** Reads the receipts of imports, which tell what could be a copy of something in the trash. */
@Injectable()
export class CopiesRepository {
  /** Each entry that was imported after that instant, with the `updatedAt` that it got then. */
  async findImportedAfter(ctx: OwnerContext, instant: number): Promise<Map<string, string | null>> {
    const later = selectOwn(ctx, Import, 'i', ['id']).where('i.instant > :instant', { instant });
    const importIds = (await rowsOf(later)).map(({ id }) => id);
    const receipts = await rowsAmong(importIds, 'r.importId', () =>
      selectOwn(ctx, ImportedRecord, 'r', ['id', 'version']).whereEqual({ type: 'entry' }),
    );
    return new Map(receipts.map(({ id, version }) => [id, version]));
  }
}
