import type { Request } from 'express';
import { budgetOwnerOf } from '../viewer.js';
import { ByteBudget, MIB, type Release } from '../memory/byte-budget.js';
import { endIfStalled } from '../memory/stall.js';

/** Up to this a body never waits, so that nothing holds up logging or logging in. */
const SMALL_BODY_BYTES = 16 * 1024;

/** Two budgets, so that a few slow batches cannot keep out everyone's modest bodies. */
export class BodyBudgets {
  readonly modest = new ByteBudget({ total: 16 * MIB, perOwner: 4 * MIB });
  readonly large = new ByteBudget({ total: 48 * MIB, perOwner: 16 * MIB });
}

/** The memory that one request's body may take. It grows with a body of unknown length. */
export class BodyReservation {
  private bytes = SMALL_BODY_BYTES;
  private releaseBytes: Release | undefined;
  private endWatch: (() => void) | undefined;

  constructor(
    private readonly budgets: BodyBudgets,
    private readonly request: Request,
  ) {}

  /** Waits for room for `size` bytes. Past a MiB it takes the most that the body can come to. */
  async growTo(size: number, most: number): Promise<void> {
    if (size <= this.bytes) return;
    const { request } = this;
    const owner = budgetOwnerOf(request);
    const [budget, bytes] = size <= MIB ? [this.budgets.modest, MIB] : [this.budgets.large, most];
    // A client that has to wait is not stalling.
    this.stopWatching();
    const release = await budget.take(owner, bytes);
    this.releaseBytes?.();
    [this.bytes, this.releaseBytes] = [bytes, release];
    this.endWatch = endIfStalled({
      bytesMoved: () => request.socket.bytesRead,
      isInTheWay: () => budget.isInTheWay(owner),
      end: () => request.destroy(),
    });
  }

  stopWatching(): void {
    this.endWatch?.();
  }

  release(): void {
    this.stopWatching();
    this.releaseBytes?.();
  }
}
