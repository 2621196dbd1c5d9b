import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import type { TrashItem } from '../database/entities/trash-item.entity.js';
import { noSuch } from '../http/errors/errors.js';
import type { Page, PageQuery } from '../http/paging/page.dto.js';
import type { WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { JournalWriter } from '../store/journal-writer.js';
import { TrashRepository } from '../store/trash/trash.repository.js';
import { TrashRestorer } from './trash-restorer.js';

@Injectable()
export class TrashService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly trash: TrashRepository,
    private readonly restorer: TrashRestorer,
  ) {}

  list(viewer: Viewer, query: PageQuery): Promise<Page<TrashItem>> {
    return this.database.readAs(viewer, (ctx) => this.trash.findPage(ctx, query));
  }

  restore(viewer: Viewer, id: string, options: WriteQuery): Promise<void> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      await this.restorer.restore(ctx, await this.find(ctx, id));
    });
  }

  async remove(viewer: Viewer, id: string, options: WriteQuery): Promise<void> {
    await this.writer.write(viewer, options, async (ctx) => {
      await this.find(ctx, id);
      await this.trash.delete(ctx, id);
      await this.database.requireScrub(ctx.manager);
    });
    await this.database.scrub();
  }

  async empty(viewer: Viewer, options: WriteQuery): Promise<void> {
    await this.writer.write(viewer, options, async (ctx) => {
      if (await this.trash.deleteAll(ctx)) await this.database.requireScrub(ctx.manager);
    });
    await this.database.scrub();
  }

  /** Under each user's lock, so that it cannot take an item halfway through its restore. */
  async deleteExpired(): Promise<void> {
    const userIds = await this.database.read((manager) =>
      this.trash.findUserIdsWithExpired(manager),
    );
    for (const id of userIds) {
      await this.writer.write({ id }, {}, async (ctx) => {
        await this.trash.deleteExpired(ctx);
        await this.database.requireScrub(ctx.manager);
      });
    }
    // Also when nothing has expired: an earlier process or a command may have left one pending.
    await this.database.scrub();
  }

  private async find(ctx: ViewerContext, id: string): Promise<TrashItem> {
    const item = await this.trash.findOne(ctx, id);
    if (!item) throw noSuch('trashItem');
    return item;
  }
}
