import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Database } from '../../database/database.js';
import type { LoginFailure } from '../../database/entities/login-failure.entity.js';
import { KeyedQueue } from '../../database/keyed-queue.js';
import { RetryLater } from '../../http/errors/errors.js';
import { MINUTE } from '../../common/time/day.js';
import { LoginFailuresRepository } from './login-failures.repository.js';
import { AUTH_MESSAGES } from '../auth.messages.js';

const WINDOW_MS = 15 * MINUTE;
const FAILURES_BY_ADDRESS = 50;
const FAILURES_BY_PAIR = 10;
const FAILURES_BY_ACCOUNT = 20;

const REFUSALS = {
  passwords: AUTH_MESSAGES.tooManyWrongPasswords,
  codes: AUTH_MESSAGES.tooManyWrongCodes,
};

type Kind = keyof typeof REFUSALS;
type Count = LoginFailure | null;

/**
 * Counts wrong passwords and codes by address, by account, and by the two together. An account over
 * its limit is not locked, or a stranger could keep its owner out: each address gets a single try.
 */
@Injectable()
export class LoginThrottle {
  private readonly turns = new KeyedQueue();

  constructor(
    private readonly database: Database,
    private readonly failures: LoginFailuresRepository,
    private readonly settings: Settings,
  ) {}

  /** Runs a check, unless too many have failed. One that fails resolves to false. */
  attempt<Result>(
    kind: Kind,
    account: string,
    address: string,
    check: () => Promise<Result | false>,
  ): Promise<Result | false> {
    const pair = this.subject('pair', account, address);
    const subjects = [pair, this.subject('account', account), this.subject('address', address)];
    // In turn, or a burst of guesses would all be checked before the first was counted.
    return this.turns.run(address, async () => {
      const before = await this.database.read((manager) =>
        Promise.all(subjects.map((subject) => this.failures.findOne(manager, subject))),
      );
      refuseIfOver(kind, before);
      const result = await check();
      if (result !== false) {
        if (before[0]) await this.database.write((manager) => this.failures.delete(manager, pair));
        return result;
      }
      const after = await Promise.all(
        subjects.map((subject) =>
          this.database.write((manager) => this.failures.add(manager, subject, WINDOW_MS)),
        ),
      );
      // This was the address's single try, so say at once how long it has to wait.
      if (reached(before[1], FAILURES_BY_ACCOUNT)) refuseIfOver(kind, after);
      return false;
    });
  }

  private subject(...parts: string[]): string {
    const hmac = createHmac('sha256', this.settings.jwtSecret);
    return hmac.update(JSON.stringify(parts)).digest('base64url');
  }
}

function reached(count: Count | undefined, limit: number): count is LoginFailure {
  return (count?.failures ?? 0) >= limit;
}

function refuseIfOver(kind: Kind, [pair, account, address]: Count[]): void {
  const pairLimit = reached(account, FAILURES_BY_ACCOUNT) ? 1 : FAILURES_BY_PAIR;
  const waitMs = Math.max(
    reached(pair, pairLimit) ? Date.parse(pair.expiresAt) - Date.now() : 0,
    reached(address, FAILURES_BY_ADDRESS) ? Date.parse(address.expiresAt) - Date.now() : 0,
  );
  if (waitMs > 0) throw new RetryLater(429, REFUSALS[kind](), waitMs);
}
