import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import type { WriteQuery } from '../http/validation/query.dto.js';
import { notSignedIn, type ViewerContext, type ViewerId } from '../http/viewer.js';
import { UsersRepository } from '../users/users.repository.js';

/** Every change to a user's journal goes through here. */
@Injectable()
export class JournalWriter {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
  ) {}

  write<Who extends ViewerId, T>(
    viewer: Who,
    { dryRun }: WriteQuery,
    work: (ctx: ViewerContext<Who>) => Promise<T>,
  ): Promise<T> {
    return this.database.write(
      async (manager) => {
        const ctx = { viewer, manager };
        if (!(await this.users.beginRevision(ctx))) throw notSignedIn();
        return work(ctx);
      },
      { dryRun, queue: viewer.id },
    );
  }
}
