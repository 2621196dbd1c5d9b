import { Injectable } from '@nestjs/common';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { Settings } from '../../common/config/settings.js';
import { RetryLater } from '../../http/errors/errors.js';

/** RATE_LIMIT. Counted in each process: in the database it would turn every read into a write. */
@Injectable()
export class RequestLimiter {
  private readonly limiter: RateLimiterMemory | undefined;

  constructor({ rateLimit }: Settings) {
    if (rateLimit > 0) this.limiter = new RateLimiterMemory({ points: rateLimit, duration: 60 });
  }

  async count(userOrAddress: string): Promise<void> {
    if (!this.limiter) return;
    const { consumedPoints, msBeforeNext } = await this.limiter.penalty(userOrAddress);
    if (consumedPoints > this.limiter.points) {
      throw new RetryLater(429, 'Too many requests. Try again later.', msBeforeNext);
    }
  }
}
