import { Injectable } from '@nestjs/common';
import type { Parent } from '../../database/entities/entry.entity.js';
import type { OwnerContext } from '../../http/viewer.js';
import { FormerNamesRepository } from '../former-names.repository.js';
import { ImportedNamesRepository } from '../imported-names.repository.js';
import type { OtherNames } from './snapshot.js';

/** Carries a record's former and imported names into a snapshot, and back. */
@Injectable()
export class TrashedNames {
  constructor(
    private readonly formerNames: FormerNamesRepository,
    private readonly importedNames: ImportedNamesRepository,
  ) {}

  async find(ctx: OwnerContext, type: Parent, id: string): Promise<OtherNames> {
    const formerNames = (await this.formerNames.findOf(ctx, type, [id])).get(id);
    const importedNames = await this.importedNames.findHashes(ctx, type, id);
    return {
      ...(formerNames && { formerNames }),
      ...(importedNames.length > 0 && { importedNames }),
    };
  }

  /** A name that finds another record by now stays with that. */
  async restore(
    ctx: OwnerContext,
    type: Parent,
    id: string,
    { formerNames = [], importedNames = [] }: OtherNames,
  ): Promise<void> {
    const names = formerNames.map((name) => ({ id, name }));
    await this.formerNames.insertIfFree(ctx, type, names);
    await this.importedNames.insertIfFree(ctx, type, id, importedNames);
  }
}
