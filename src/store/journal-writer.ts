import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import type { WriteQuery } from '../http/validation/query.dto.js';
import { notSignedIn, type ViewerContext, type ViewerId } from '../http/viewer.js';
import { OverQuota, Quota } from './quota/quota.js';
import { UsersRepository } from './users.repository.js';

interface JournalWriteOptions extends WriteQuery {
  /** It moves or removes what is stored, and so goes on past the quota even if it adds a little. */
  mayExceedQuota?: boolean;
}

/** Every change to a user's journal goes through here. */
@Injectable()
export class JournalWriter {
  constructor(
    private readonly database: Database,
    private readonly users: UsersRepository,
    private readonly quota: Quota,
  ) {}

  async write<Who extends ViewerId, T>(
    viewer: Who,
    { dryRun, mayExceedQuota = false }: JournalWriteOptions,
    work: (ctx: ViewerContext<Who>) => Promise<T>,
  ): Promise<T> {
    const attempt = (needed: number): Promise<T> =>
      this.database.writeAs(
        viewer,
        async (ctx) => {
          if (!(await this.users.beginRevision(ctx))) throw notSignedIn();
          return this.quota.enforce(ctx, { mayExceedQuota, needed }, () => work(ctx));
        },
        { dryRun, queue: viewer.id },
      );
    try {
      return await attempt(0);
    } catch (error) {
      if (error instanceof OverQuota && (await this.fitsAfterRecount(viewer, error)))
        return attempt(error.bytes);
      throw error;
    }
  }

  /**
   * In a transaction of its own, since the refused one is rolled back with all that it learned.
   * This one commits for a dry run too, so it must change nothing but the count.
   */
  private fitsAfterRecount(viewer: ViewerId, refusal: OverQuota): Promise<boolean> {
    return this.database.writeAs(
      viewer,
      async (ctx) => {
        if (!(await this.users.lock(ctx))) return false;
        return this.quota.hasRoomAfterRecount(ctx, refusal);
      },
      { queue: viewer.id },
    );
  }
}
