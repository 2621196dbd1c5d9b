import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { RateLimiterRes } from 'rate-limiter-flexible';
import { Settings } from '../../config/settings.js';
import { Database } from '../../database/database.js';
import { KeyedQueue } from '../../database/keyed-queue.js';
import { RetryLater } from '../../http/errors/errors.js';
import { FailureCounter } from './failure-counter.js';

const WINDOW_SECONDS = 15 * 60;
const FAILURES_BY_ADDRESS = 50;
const FAILURES_BY_PAIR = 10;
const FAILURES_BY_ACCOUNT = 20;

type Count = RateLimiterRes | null;

/**
 * Counts wrong passwords by address, by account, and by the two together. An account over its limit
 * is not locked, or a stranger could keep its owner out: each address gets a single try at it.
 */
@Injectable()
export class LoginThrottle {
  private readonly counter: FailureCounter;
  private readonly turns = new KeyedQueue();

  constructor(
    database: Database,
    private readonly settings: Settings,
  ) {
    this.counter = new FailureCounter(database, WINDOW_SECONDS);
  }

  /** Runs a password check, unless too many have failed. */
  attempt(account: string, address: string, check: () => Promise<boolean>): Promise<boolean> {
    const pair = this.subject('pair', account, address);
    const subjects = [pair, this.subject('account', account), this.subject('address', address)];
    // In turn, or a burst of guesses would all be checked before the first was counted.
    return this.turns.run(address, async () => {
      const before = await Promise.all(subjects.map((subject) => this.counter.get(subject)));
      refuseIfOver(before);
      if (await check()) {
        if (before[0]) await this.counter.delete(pair);
        return true;
      }
      const after = await Promise.all(subjects.map((subject) => this.counter.penalty(subject)));
      // This was the address's single try, so say at once how long it has to wait.
      if (reached(before[1], FAILURES_BY_ACCOUNT)) refuseIfOver(after);
      return false;
    });
  }

  private subject(...parts: string[]): string {
    const hmac = createHmac('sha256', this.settings.jwtSecret);
    return hmac.update(JSON.stringify(parts)).digest('base64url');
  }
}

function reached(count: Count | undefined, limit: number): count is RateLimiterRes {
  return (count?.consumedPoints ?? 0) >= limit;
}

function refuseIfOver([pair, account, address]: Count[]): void {
  const pairLimit = reached(account, FAILURES_BY_ACCOUNT) ? 1 : FAILURES_BY_PAIR;
  const waitMs = Math.max(
    reached(pair, pairLimit) ? pair.msBeforeNext : 0,
    reached(address, FAILURES_BY_ADDRESS) ? address.msBeforeNext : 0,
  );
  if (waitMs > 0) throw new RetryLater(429, 'Too many wrong passwords. Try again later.', waitMs);
}
