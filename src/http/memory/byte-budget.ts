import { RetryLater } from '../errors/errors.js';
import { HTTP_MESSAGES } from '../http.messages.js';

export const MIB = 1024 * 1024;

const LONGEST_WAIT_MS = 30_000;

/** Gives the bytes back. Calling it again does nothing. */
export type Release = () => void;

interface Waiter {
  owner: string;
  bytes: number;
  admit: () => void;
}

/** Shares out memory among users: first come, first served, and nobody gets all of it. */
export class ByteBudget {
  private inUse = 0;
  private readonly inUseBy = new Map<string, number>();
  private readonly waiters = new Set<Waiter>();

  constructor(private readonly limits: { total: number; perOwner: number }) {}

  /** Waits until there is room, or gives up with a 503. */
  take(owner: string, bytes: number): Promise<Release> {
    return new Promise((resolve, reject) => {
      const giveUp = setTimeout(() => {
        this.waiters.delete(waiter);
        this.admitWaiters();
        reject(new RetryLater(503, HTTP_MESSAGES.tooManyLargeRequests(), 5000));
      }, LONGEST_WAIT_MS);
      const admit = (): void => {
        clearTimeout(giveUp);
        resolve(this.hold(owner, bytes));
      };
      const waiter = { owner, bytes, admit };
      this.waiters.add(waiter);
      this.admitWaiters();
    });
  }

  /** Counts bytes that exist already, even past the limits. */
  hold(owner: string, bytes: number): Release {
    this.count(owner, bytes);
    let released = false;
    return (): void => {
      if (released) return;
      released = true;
      this.count(owner, -bytes);
      this.admitWaiters();
    };
  }

  /** True if somebody waits for room that this owner's bytes take up. */
  isInTheWay(owner: string): boolean {
    return [...this.waiters].some((waiter) => waiter.owner === owner || this.ownerHasRoom(waiter));
  }

  private admitWaiters(): void {
    for (const waiter of this.waiters) {
      // One who is at their own limit holds up nobody else.
      if (!this.ownerHasRoom(waiter)) continue;
      if (this.inUse + waiter.bytes > this.limits.total) return;
      this.waiters.delete(waiter);
      waiter.admit();
    }
  }

  private ownerHasRoom({ owner, bytes }: Waiter): boolean {
    return (this.inUseBy.get(owner) ?? 0) + bytes <= this.limits.perOwner;
  }

  private count(owner: string, bytes: number): void {
    const owned = (this.inUseBy.get(owner) ?? 0) + bytes;
    if (owned > 0) this.inUseBy.set(owner, owned);
    else this.inUseBy.delete(owner);
    this.inUse += bytes;
  }
}
