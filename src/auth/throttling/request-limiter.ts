import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { PerMinuteLimit } from '../../http/per-minute-limit.js';
import { AUTH_MESSAGES } from '../auth.messages.js';

/** RATE_LIMIT. Counted in each process: in the database it would turn every read into a write. */
@Injectable()
export class RequestLimiter {
  private readonly limit: PerMinuteLimit | undefined;

  constructor({ rateLimit }: Settings) {
    if (rateLimit > 0) this.limit = new PerMinuteLimit(rateLimit, AUTH_MESSAGES.tooManyRequests());
  }

  async count(userOrAddress: string): Promise<void> {
    await this.limit?.count(userOrAddress);
  }
}
