import { createParamDecorator } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { IdempotencyKey } from '../database/entities/idempotency-key.entity.js';
import { InvalidInput } from '../http/errors/errors.js';
import { problemWith } from '../http/validation/field-rule.js';
import { requestOf, type Viewer } from '../http/viewer.js';
import { hashOf } from '../text/hash.js';
import { DAY, timestamp } from '../time/day.js';

export const IDEMPOTENCY_HEADER = 'Idempotency-Key';
export const KEY_DAYS = 7;

export const IdempotencyHeader = createParamDecorator((_: unknown, context): string | undefined => {
  const key = requestOf(context).get(IDEMPOTENCY_HEADER);
  const problem = problemWith({ type: 'string', minLength: 1, maxLength: 255 }, key);
  if (problem) throw InvalidInput.at(IDEMPOTENCY_HEADER, problem);
  return key;
});

/**
 * Runs the work once for a key, and after that returns what it returned. The key is stored in the
 * work's own transaction, under the user's lock, so a simultaneous repeat waits and then finds it.
 */
export async function onceForKey<Outcome>(
  manager: EntityManager,
  viewer: Viewer,
  key: string | undefined,
  request: unknown,
  work: () => Promise<Outcome>,
): Promise<Outcome> {
  if (key === undefined) return work();
  const where = { userId: viewer.id, keyHash: hashOf(key) };
  // Salted with the key, which is not stored, so that the hash gives no deleted text away.
  const requestHash = hashOf(key, request);
  const earlier = await manager.findOneBy(IdempotencyKey, where);
  if (earlier) {
    if (earlier.requestHash === requestHash) return JSON.parse(earlier.outcome) as Outcome;
    throw InvalidInput.at(IDEMPOTENCY_HEADER, 'was already used with another body');
  }
  const outcome = await work();
  await manager.insert(IdempotencyKey, {
    ...where,
    requestHash,
    expiresAt: timestamp(KEY_DAYS * DAY),
    outcome: JSON.stringify(outcome),
  });
  return outcome;
}
