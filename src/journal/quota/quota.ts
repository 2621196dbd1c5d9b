import { Injectable, PayloadTooLargeException } from '@nestjs/common';
import { ChangesRepository } from '../../changes/changes.repository.js';
import { MB, Settings } from '../../config/settings.js';
import { TrashedParent } from '../../database/entities/trashed-parent.entity.js';
import type { OwnerContext } from '../../http/viewer.js';
import { MINUTE, timestamp } from '../../time/day.js';
import { UsageRepository } from './usage.repository.js';

/** Some rows expire by themselves, so a measurement does not hold for good. */
const MEASUREMENT_HOLDS_MS = 10 * MINUTE;

const REVISIONS_KEPT_WHEN_FULL = 10_000;
const TRIM_REVISIONS_EVERY = 1000;

export class OverQuota extends PayloadTooLargeException {
  constructor(
    quotaBytes: number,
    /** What the write would have added. */
    readonly bytes: number,
  ) {
    super(
      `This would take you past this server's storage quota of ${quotaBytes / MB} MB, so nothing was stored. Delete something and empty the trash, or ask whoever runs the server for more room`,
    );
  }
}

/**
 * QUOTA_MB. A write adds its own size to a running count, and a delete takes nothing off. So the count
 * is never too low, and the journal is measured only when the count says that a write does not fit.
 */
@Injectable()
export class Quota {
  private readonly limit: number;

  constructor(
    private readonly usage: UsageRepository,
    private readonly changes: ChangesRepository,
    { quotaBytes }: Settings,
  ) {
    this.limit = quotaBytes ?? Infinity;
  }

  /** Runs a journal write, after its revision has begun. Throws if what it adds does not fit. */
  async enforce<T>(ctx: OwnerContext, tidiesUp: boolean, work: () => Promise<T>): Promise<T> {
    if (this.limit === Infinity) return work();
    const revision = await this.latestRevision(ctx);
    const stored = await this.usage.find(ctx);
    const before = stored?.revision === revision - 1 ? stored.bytes : await this.usage.measure(ctx);

    let added = 0;
    const count = (bytes: number): void => {
      added += bytes;
      // An import that could never fit need not be written out first.
      if (!tidiesUp && added > this.limit) throw new OverQuota(this.limit, added);
    };
    const result = await this.usage.watch(ctx, count, work);
    const growth = added + (await this.usage.measureLog(ctx, revision));

    if (before + growth > this.limit) {
      if (added > 0 && !tidiesUp) throw new OverQuota(this.limit, growth);
      if (added > 0) await this.assertTrashHasRoom(ctx);
      await this.trimRevisions(ctx, revision);
    }
    await this.usage.save(ctx, { bytes: before + growth, revision, measuredAt: null });
    return result;
  }

  /** Brings the count down to what is stored. The caller must hold the lock on the user's row. */
  async hasRoomAfterRecount(ctx: OwnerContext, { bytes: needed }: OverQuota): Promise<boolean> {
    const revision = await this.latestRevision(ctx);
    const stored = await this.usage.find(ctx);
    const oldestThatHolds = timestamp(-MEASUREMENT_HOLDS_MS);
    if (stored?.revision === revision && (stored.measuredAt ?? '') > oldestThatHolds) return false;
    const bytes = await this.usage.measure(ctx);
    await this.usage.save(ctx, { bytes, revision, measuredAt: timestamp() });
    return bytes + needed <= this.limit;
  }

  /** Each item in the trash has a copy of its parents, so trashing alone could multiply a journal. */
  private async assertTrashHasRoom(ctx: OwnerContext): Promise<void> {
    if ((await this.usage.measure(ctx, [TrashedParent])) <= this.limit) return;
    throw new PayloadTooLargeException(
      "The trash alone is past this server's storage quota. Empty it first",
    );
  }

  /** A write that adds nothing still adds a revision, which must not go on without end. */
  private async trimRevisions(ctx: OwnerContext, revision: number): Promise<void> {
    if (revision <= REVISIONS_KEPT_WHEN_FULL || revision % TRIM_REVISIONS_EVERY !== 0) return;
    if ((await this.usage.measure(ctx)) <= this.limit) return;
    await this.usage.deleteRevisionsUpTo(ctx, revision - REVISIONS_KEPT_WHEN_FULL);
  }

  private async latestRevision(ctx: OwnerContext): Promise<number> {
    return (await this.changes.findRevision(ctx))?.number ?? 0;
  }
}
