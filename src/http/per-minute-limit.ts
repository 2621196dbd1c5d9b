import { RateLimiterMemory } from 'rate-limiter-flexible';
import { RetryLater } from './errors/errors.js';
import type { Message } from '../common/text/messages.js';

/** Answers 429 to whoever does something too often in a minute. Each process counts by itself. */
export class PerMinuteLimit {
  private readonly limiter: RateLimiterMemory;

  constructor(
    times: number,
    private readonly refusal: Message,
  ) {
    this.limiter = new RateLimiterMemory({ points: times, duration: 60 });
  }

  async count(who: string): Promise<void> {
    const { consumedPoints, msBeforeNext } = await this.limiter.penalty(who);
    if (consumedPoints > this.limiter.points) throw new RetryLater(429, this.refusal, msBeforeNext);
  }
}
