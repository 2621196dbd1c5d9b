import type { EntityManager } from 'typeorm';
import type { Work } from '../database.js';

/**
 * Starts together the reads that arrive in one turn of the event loop, on one connection. Their
 * requests then go through each later step in a row, with its code still in the processor's cache,
 * which about doubles what a busy server answers. No read joins once the others have begun, so
 * each sees all that was committed before it arrived.
 */
export class SharedReads {
  private waiting: Waiting[] = [];

  /** `borrow` gives its work a connection. */
  constructor(private readonly borrow: (work: Work<unknown>) => Promise<unknown>) {}

  run<T>(work: Work<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.waiting.length === 0) setImmediate(() => void this.runWaiting());
      this.waiting.push({ run: (manager) => work(manager).then(resolve), fail: reject });
    });
  }

  private async runWaiting(): Promise<void> {
    const reads = this.waiting;
    this.waiting = [];
    try {
      await this.borrow((manager) => Promise.all(reads.map((read) => settle(read, manager))));
    } catch (error) {
      for (const { fail } of reads) fail(error);
    }
  }
}

interface Waiting {
  run: Work<void>;
  fail: (error: unknown) => void;
}

/** One read's failure is its own: the others keep the connection. */
async function settle({ run, fail }: Waiting, manager: EntityManager): Promise<void> {
  try {
    await run(manager);
  } catch (error) {
    fail(error);
  }
}
