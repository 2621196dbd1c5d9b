import { ConflictException } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Entry } from '../database/entities/entry.entity.js';
import type { DeleteQuery } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import { counted } from '../text/counted.js';

/** Clears the way for deleting a parent, but only if the client said that its entries may go. */
export async function deleteEntriesUnder(
  manager: EntityManager,
  viewer: Viewer,
  parent: { triggerId: string } | { behaviorId: string },
  { cascade }: DeleteQuery,
): Promise<void> {
  const where = { userId: viewer.id, ...parent };
  const count = await manager.countBy(Entry, where);
  if (count > 0 && !cascade) {
    throw new ConflictException(
      `It has ${counted(count, 'entry', 'entries')} of yours. To delete those too, add ?cascade=true`,
    );
  }
  await manager.delete(Entry, where);
}
