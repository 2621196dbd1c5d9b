import { Injectable, PayloadTooLargeException } from '@nestjs/common';
import { MB, Settings } from '../../common/config/settings.js';
import { MINUTE, timestamp } from '../../common/time/day.js';
import { Behavior } from '../../database/entities/behavior.entity.js';
import { FormerName } from '../../database/entities/former-name.entity.js';
import { TrashedParent } from '../../database/entities/trashed-parent.entity.js';
import { Trigger } from '../../database/entities/trigger.entity.js';
import type { OwnerContext } from '../../http/viewer.js';
import { ChangesRepository } from '../changes.repository.js';
import { UsageRepository } from './usage.repository.js';
import { STORE_MESSAGES } from '../store.messages.js';

/** Some rows expire by themselves, so a measurement does not hold for good. */
const MEASUREMENT_HOLDS_MS = 10 * MINUTE;

/** Each item in the trash has a copy of its parents, and a restore may make records of those. */
const GROWN_PAST_QUOTA = [Trigger, Behavior, TrashedParent, FormerName];

/** Of the quota. No delete frees the history for sync, so beyond this a full account forgets it. */
const HISTORY_SHARE = 1 / 3;
const REVISIONS_BETWEEN_CHECKS = 1000;

export class OverQuota extends PayloadTooLargeException {
  constructor(
    quotaBytes: number,
    /** What the write would have added. */
    readonly bytes: number,
  ) {
    super(STORE_MESSAGES.overQuota({ megabytes: quotaBytes / MB }));
  }
}

interface QuotaOptions {
  mayExceedQuota: boolean;
  /** The bytes that an earlier, refused attempt at this write would have added. Otherwise 0. */
  needed: number;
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
  async enforce<T>(
    ctx: OwnerContext,
    { mayExceedQuota, needed }: QuotaOptions,
    work: () => Promise<T>,
  ): Promise<T> {
    if (this.limit === Infinity) return work();
    const revision = await this.latestRevision(ctx);
    const stored = await this.usage.find(ctx);
    let before = stored?.revision === revision - 1 ? stored.bytes : await this.usage.measure(ctx);
    // In the write's own transaction, so that a dry run or a refusal takes the forgetting back.
    if (needed > 0 && before + needed > this.limit) before = await this.makeRoom(ctx, needed);

    let added = 0;
    const count = (bytes: number): void => {
      added += bytes;
      // An import that could never fit need not be written out first.
      if (!mayExceedQuota && added > this.limit) throw new OverQuota(this.limit, added);
    };
    const result = await this.usage.watch(ctx, count, work);
    const growth = added + (await this.usage.measureLog(ctx, revision));

    let bytes = before + growth;
    if (bytes > this.limit) {
      if (added > 0 && !mayExceedQuota) throw new OverQuota(this.limit, growth);
      if (added > 0) await this.assertNotFarPastQuota(ctx);
      // A write that adds nothing still adds a revision, which must not go on without end.
      if (revision % REVISIONS_BETWEEN_CHECKS === 0) bytes = await this.makeRoom(ctx, 0);
    }
    await this.usage.save(ctx, { bytes, revision, measuredAt: null });
    return result;
  }

  /**
   * Brings the count down to what is stored, and tells whether `enforce` can make room.
   * The caller must hold the lock on the user's row.
   */
  async hasRoomAfterRecount(ctx: OwnerContext, { bytes: needed }: OverQuota): Promise<boolean> {
    const revision = await this.latestRevision(ctx);
    const stored = await this.usage.find(ctx);
    const isCounted = stored?.revision === revision;
    // Another write that was refused at the same time may have recounted already.
    if (isCounted && stored.bytes + needed <= this.limit) return true;
    if (isCounted && (stored.measuredAt ?? '') > timestamp(-MEASUREMENT_HOLDS_MS)) return false;
    const bytes = await this.usage.measure(ctx);
    const history = bytes + needed > this.limit ? await this.forgettableBytes(ctx) : 0;
    // While there is history to forget, a refusal says nothing about the next, smaller write.
    await this.usage.save(ctx, { bytes, revision, measuredAt: history > 0 ? null : timestamp() });
    return bytes - history + needed <= this.limit;
  }

  /** Forgets the history if that is in the way. Resolves to what is stored then. */
  private async makeRoom(ctx: OwnerContext, needed: number): Promise<number> {
    const bytes = await this.usage.measure(ctx);
    if (bytes + needed <= this.limit || (await this.forgettableBytes(ctx)) === 0) return bytes;
    await this.usage.forgetHistory(ctx, await this.latestRevision(ctx));
    return this.usage.measure(ctx);
  }

  /** The size of the history, if that is large enough to be forgotten. */
  private async forgettableBytes(ctx: OwnerContext): Promise<number> {
    const history = await this.usage.measureHistory(ctx);
    return history > HISTORY_SHARE * this.limit ? history : 0;
  }

  private async assertNotFarPastQuota(ctx: OwnerContext): Promise<void> {
    if ((await this.usage.measure(ctx, GROWN_PAST_QUOTA)) <= 2 * this.limit) return;
    throw new PayloadTooLargeException(STORE_MESSAGES.farOverQuota());
  }

  private async latestRevision(ctx: OwnerContext): Promise<number> {
    return (await this.changes.findRevision(ctx))?.number ?? 0;
  }
}
