import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database, type Work } from '../database/database.js';
import { User } from '../database/entities/user.entity.js';
import type { WriteQuery } from '../http/validation/query.dto.js';
import { notSignedIn, type Viewer } from '../http/viewer.js';

/** Every change to a user's journal goes through here. */
@Injectable()
export class JournalWriter {
  constructor(private readonly database: Database) {}

  write<T>(viewer: Pick<Viewer, 'id'>, { dryRun }: WriteQuery, work: Work<T>): Promise<T> {
    return this.database.write(
      async (manager) => {
        if (!(await beginRevision(manager, viewer.id))) throw notSignedIn();
        return work(manager);
      },
      { dryRun, queue: viewer.id },
    );
  }
}

/**
 * Changes the journal's ETag, and locks the user's row: one user's writes take turns, on every
 * replica, so what a write has checked stays true until it commits. False if the user is gone.
 */
export async function beginRevision(manager: EntityManager, userId: string): Promise<boolean> {
  const { affected } = await manager.update(User, { id: userId }, { revision: randomUUID() });
  return affected === 1;
}
