import { Injectable } from '@nestjs/common';
import { type EntityManager, LessThan } from 'typeorm';
import { pick } from '../../common/collections/pick.js';
import { ENTRY_CONTENT_FIELDS } from '../../database/entities/entry.entity.js';
import { IdempotencyKey } from '../../database/entities/idempotency-key.entity.js';
import { insertRow } from '../../database/queries/insert.js';
import { InvalidInput } from '../../http/errors/errors.js';
import type { ViewerContext } from '../../http/viewer.js';
import { hashOf } from '../../common/text/hash.js';
import { DAY, timestamp } from '../../common/time/day.js';
import type { EntryBody, NewEntryDto } from '../entries.dto.js';
import { IDEMPOTENCY_HEADER, KEY_DAYS } from './idempotency-key.decorator.js';
import { ENTRY_MESSAGES } from '../entries.messages.js';

/**
 * What came of requests that had an Idempotency-Key. It is stored in the request's own transaction,
 * under the user's lock, so a simultaneous repeat waits and then finds it.
 */
@Injectable()
export class IdempotencyRepository {
  async findOutcome<T>(ctx: ViewerContext, key: string, body: EntryBody): Promise<T | undefined> {
    const where = { userId: ctx.viewer.id, keyHash: hashOf(key) };
    const earlier = await ctx.manager.findOneBy(IdempotencyKey, where);
    if (!earlier) return undefined;
    if (earlier.requestHash === hashOfRequest(key, body)) return JSON.parse(earlier.outcome) as T;
    throw InvalidInput.at(IDEMPOTENCY_HEADER, ENTRY_MESSAGES.idempotencyKeyReused());
  }

  async insert(ctx: ViewerContext, key: string, body: EntryBody, outcome: object): Promise<void> {
    await insertRow(ctx.manager, IdempotencyKey, {
      userId: ctx.viewer.id,
      keyHash: hashOf(key),
      requestHash: hashOfRequest(key, body),
      expiresAt: timestamp(KEY_DAYS * DAY),
      outcome: JSON.stringify(outcome),
    });
  }

  async deleteExpired(manager: EntityManager): Promise<void> {
    await manager.delete(IdempotencyKey, { expiresAt: LessThan(timestamp()) });
  }
}

/** Stored hashes depend on this order, whatever the order in which a client sends the fields. */
const HASHED_FIELDS = [
  'triggerId',
  'triggerName',
  'behaviorId',
  'behaviorName',
  'occurredAt',
  ...ENTRY_CONTENT_FIELDS,
  'id',
] as const;

// Salted with the key, which is not stored, so that the hash gives no deleted text away.
function hashOfRequest(key: string, body: EntryBody): string {
  const inOrder = (input: NewEntryDto): object => pick(input, HASHED_FIELDS);
  return hashOf(key, Array.isArray(body) ? body.map(inOrder) : inOrder(body));
}
