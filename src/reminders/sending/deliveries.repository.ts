import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Delivery } from '../../database/entities/delivery.entity.js';
import { replaceRows } from '../../database/queries/insert.js';
import type { Lock } from '../../database/queries/query.js';
import { rowsOf, select } from '../../database/queries/select.js';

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

  /** Leaves them for their second try. */
  async postpone(manager: EntityManager, deliveries: Delivery[], notBefore: number): Promise<void> {
    if (deliveries.length === 0) return;
    const [where, values] = anyOf(deliveries);
    await manager.query(`UPDATE deliveries SET wasTried = 1, notBefore = ? WHERE ${where}`, [
      notBefore,
      ...values,
    ]);
  }

  async delete(manager: EntityManager, deliveries: Delivery[]): Promise<void> {
    if (deliveries.length === 0) return;
    const [where, values] = anyOf(deliveries);
    await manager.query(`DELETE FROM deliveries WHERE ${where}`, values);
  }
}

/** With `dueAt`, so that it leaves alone a later delivery which has taken one's place. */
function anyOf(deliveries: Delivery[]): [condition: string, values: unknown[]] {
  return [
    deliveries
      .map(() => '(userId = ? AND reminderId = ? AND channelId = ? AND dueAt = ?)')
      .join(' OR '),
    deliveries.flatMap(({ userId, reminderId, channelId, dueAt }) => [
      userId,
      reminderId,
      channelId,
      dueAt,
    ]),
  ];
}
