import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Delivery } from '../../database/entities/delivery.entity.js';
import { replaceRows } from '../../database/queries/insert.js';
import type { Lock } from '../../database/queries/query.js';
import { run } from '../../database/queries/run.js';
import { rowsOf, select } from '../../database/queries/select.js';

const THIS_ONE =
  'userId = :userId AND reminderId = :reminderId AND channelId = :channelId AND dueAt = :dueAt';

/** The queue of all users' deliveries. No route reads it. */
@Injectable()
export class DeliveriesRepository {
  /** Each takes the place of an older one of its reminder and channel. */
  async save(manager: EntityManager, deliveries: Delivery[]): Promise<void> {
    await replaceRows(manager, Delivery, deliveries, (delivery) => delivery);
  }

  findReady(manager: EntityManager, limit: number, lock?: Lock): Promise<Delivery[]> {
    const query = select(manager, Delivery, 'd')
      .useIndex('deliveries_by_due')
      .where('d.notBefore <= :now', { now: Date.now() });
    return rowsOf(query.orderBy('d.notBefore').limit(limit), lock);
  }

  /** Leaves it for its second try. */
  async postpone(manager: EntityManager, delivery: Delivery, notBefore: number): Promise<void> {
    await run(
      manager,
      `UPDATE deliveries SET wasTried = 1, notBefore = :notBefore WHERE ${THIS_ONE}`,
      { ...delivery, notBefore },
    );
  }

  async delete(manager: EntityManager, delivery: Delivery): Promise<void> {
    await run(manager, `DELETE FROM deliveries WHERE ${THIS_ONE}`, delivery);
  }
}
