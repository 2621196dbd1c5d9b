import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Parent } from '../database/entities/entry.entity.js';
import { ImportedName } from '../database/entities/imported-name.entity.js';
import { insertRows, replaceRows } from '../database/queries/insert.js';
import { run } from '../database/queries/run.js';
import { inChunks } from '../database/queries/select.js';
import type { OwnerContext, ViewerId } from '../http/viewer.js';
import { fold } from '../common/text/fold.js';
import { hashOf } from '../common/text/hash.js';
import type { NameFor } from './former-names.repository.js';

/** The names that records had in imported files. Unlike former names, only imports follow them. */
@Injectable()
export class ImportedNamesRepository {
  /** The id of the record that each of these names was last imported as, if any. */
  async findIds(
    { viewer, manager }: OwnerContext,
    type: Parent,
    names: string[],
  ): Promise<Map<string, string>> {
    const byHash = new Map(names.map((name) => [nameHash(viewer, name), name]));
    const rows = await inChunks(byHash.keys(), (chunk) =>
      run<{ id: string; nameHash: string }>(
        manager,
        `SELECT ${type}Id AS id, nameHash FROM imported_names
          WHERE userId = :viewerId AND type = :type AND nameHash IN (:...chunk)`,
        { viewerId: viewer.id, type, chunk },
      ),
    );
    return new Map(rows.map((row) => [byHash.get(row.nameHash) as string, row.id]));
  }

  /** The hashes of the names that one record was imported under. */
  async findHashes({ viewer, manager }: OwnerContext, type: Parent, id: string): Promise<string[]> {
    const names = await manager.findBy(ImportedName, { userId: viewer.id, [`${type}Id`]: id });
    return names.map((name) => name.nameHash);
  }

  /** Gives a record back those of its hashes that no later import has given to another. */
  async insertIfFree(ctx: OwnerContext, type: Parent, id: string, hashes: string[]): Promise<void> {
    const { viewer, manager } = ctx;
    const taken = await inChunks(hashes, (chunk) =>
      manager.findBy(ImportedName, { userId: viewer.id, type, nameHash: In(chunk) }),
    );
    const free = new Set(hashes);
    for (const name of taken) free.delete(name.nameHash);
    await insertRows(manager, ImportedName, free, (hash) => rowOf(viewer, type, id, hash));
  }

  async save({ viewer, manager }: OwnerContext, type: Parent, names: NameFor[]): Promise<void> {
    await replaceRows(manager, ImportedName, names, ({ id, name }) =>
      rowOf(viewer, type, id, nameHash(viewer, name)),
    );
  }
}

function rowOf(owner: ViewerId, type: Parent, id: string, hash: string): ImportedName {
  return {
    userId: owner.id,
    type,
    nameHash: hash,
    triggerId: type === 'trigger' ? id : null,
    behaviorId: type === 'behavior' ? id : null,
  };
}

export function nameHash(owner: ViewerId, name: string): string {
  return hashOf(owner.id, fold(name));
}
