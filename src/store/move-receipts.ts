import { In } from 'typeorm';
import { ImportedRecord, type ImportedType } from '../database/entities/imported-record.entity.js';
import type { OwnerContext } from '../http/viewer.js';

/** After a merge has moved a goal or a unit, so that undoing the import which made it still finds it. */
export async function moveReceipts(
  { viewer, manager }: OwnerContext,
  types: ImportedType[],
  from: string,
  to: string,
): Promise<void> {
  const receipts = { userId: viewer.id, type: In(types) };
  await manager.delete(ImportedRecord, { ...receipts, id: to });
  await manager.update(ImportedRecord, { ...receipts, id: from }, { id: to });
}
