import { Injectable } from '@nestjs/common';
import DataLoader from 'dataloader';
import pLimit from 'p-limit';
import type { EntityManager } from 'typeorm';
import { Database } from '../../database/database.js';
import type { Channel } from '../../database/entities/channel.entity.js';
import type { Delivery } from '../../database/entities/delivery.entity.js';
import { Courier, type Outcome } from '../channels/courier.js';
import { DeliveriesRepository } from './deliveries.repository.js';
import { SECOND_TRY_AFTER_MS, TOO_LATE_MS } from './reminder-queue.js';

const GATHER_MS = 20;

interface Attempt {
  channel: Channel;
  outcome: Outcome;
}

interface Result {
  delivery: Delivery;
  outcome?: Outcome;
}

/** Stores what became of the deliveries that this replica took. */
@Injectable()
export class DeliveryResults {
  private readonly results = inBatches((results: readonly Result[]) =>
    this.database.write((manager) => this.settle(manager, results), { patient: true }),
  );
  private readonly attempts = inBatches((attempts: readonly Attempt[]) =>
    this.database.write((manager) => this.noteOnChannels(manager, attempts)),
  );

  constructor(
    private readonly database: Database,
    private readonly deliveries: DeliveriesRepository,
    private readonly courier: Courier,
  ) {}

  /** With no `attempt`, there was nothing to send. */
  async store(delivery: Delivery, attempt?: Attempt): Promise<void> {
    // Two transactions: replicas compete for a channel's row, and a delivery that stays is sent again.
    await this.results.load({ delivery, outcome: attempt?.outcome });
    if (attempt) await this.attempts.load(attempt);
  }

  private async settle(manager: EntityManager, results: readonly Result[]): Promise<void> {
    const finished: Delivery[] = [];
    for (const { delivery, outcome } of results) {
      const retryAt = outcome?.retryAt ?? 0;
      if (!outcome || !mayPass(outcome) || retryAt >= delivery.dueAt + TOO_LATE_MS)
        finished.push(delivery);
      else if (retryAt > Date.now() + SECOND_TRY_AFTER_MS)
        await this.deliveries.postpone(manager, [delivery], retryAt);
    }
    await this.deliveries.delete(manager, finished);
  }

  /** In an order that all replicas keep, so that they do not deadlock. */
  private async noteOnChannels(
    manager: EntityManager,
    attempts: readonly Attempt[],
  ): Promise<void> {
    const keyOf = ({ channel }: Attempt): string => channel.userId + channel.id;
    const inOrder = attempts.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b)));
    for (const { channel, outcome } of inOrder)
      await this.courier.record({ viewer: { id: channel.userId }, manager }, channel, outcome);
  }
}

/** Writes one batch at a time. What comes meanwhile shares the next, since each waits for the disk. */
function inBatches<Item>(write: (items: readonly Item[]) => Promise<void>): DataLoader<Item, null> {
  const inTurn = pLimit(1);
  return new DataLoader<Item, null>(
    async (items) => {
      await inTurn(() => write(items));
      return items.map(() => null);
    },
    {
      cache: false,
      maxBatchSize: 100,
      batchScheduleFn: (dispatch) => setTimeout(() => void inTurn(dispatch), GATHER_MS),
    },
  );
}

/** Whether it failed for a reason that may be gone by the second try. */
function mayPass({ failure, status }: Outcome): boolean {
  return failure === 'no-answer' || status === 429 || (status ?? 0) >= 500;
}
