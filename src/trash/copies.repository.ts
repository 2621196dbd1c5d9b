import { Injectable } from '@nestjs/common';
import { Import } from '../database/entities/import.entity.js';
import { ImportedRecord } from '../database/entities/imported-record.entity.js';
import { inChunks, rowsOf, select } from '../database/queries/select.js';
import type { OwnerContext } from '../http/viewer.js';

/** Reads the receipts of imports, which tell what could be a copy of something in the trash. */
@Injectable()
export class CopiesRepository {
  /** Each entry that was imported after that instant, with the `updatedAt` that it got then. */
  async findImportedAfter(
    { viewer, manager }: OwnerContext,
    instant: number,
  ): Promise<Map<string, string | null>> {
    const later = select(manager, Import, 'i', ['id']).whereEqual({ userId: viewer.id });
    const imports = await rowsOf(later.where('i.instant > :instant', { instant }));
    const receipts = await inChunks(
      imports.map(({ id }) => id),
      (chunk) => {
        const query = select(manager, ImportedRecord, 'r', ['id', 'version']);
        query.whereEqual({ userId: viewer.id, type: 'entry' });
        return rowsOf(query.where('r.importId IN (:...chunk)', { chunk }));
      },
    );
    return new Map(receipts.map(({ id, version }) => [id, version]));
  }
}
