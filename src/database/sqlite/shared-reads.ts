import type { EntityManager } from 'typeorm';
import type { Work } from '../database.js';

/**
 * Starts together the reads that arrive in one turn of the event loop, on one connection. Their
 * requests then go through each later step in a row, with its code still in the processor's cache,
 * which about doubles what a busy server answers. No read joins once the others have begun, so
 * each sees all that was committed before it arrived.
 */
export class SharedReads {
  private waiting = new Set<Waiting>();

  /** `borrow` gives its work a connection. */
  constructor(private readonly borrow: (work: Work<unknown>) => Promise<unknown>) {}

  run<T>(work: Work<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.waiting.size === 0) setImmediate(() => void this.runWaiting());
      this.waiting.add({ run: (manager) => work(manager).then(resolve), fail: reject });
    });
  }

  private async runWaiting(): Promise<void> {
    const reads = this.waiting;
    this.waiting = new Set();
    try {
      await this.borrow((manager) =>
        Promise.all([...reads].map((read) => settle(read, reads, manager))),
      );
    } catch (error) {
      for (const { fail } of reads) fail(error);
    }
  }
}

interface Waiting {
  run: Work<void>;
  fail: (error: unknown) => void;
}

/** Never rejects, so that the other reads keep the connection. */
async function settle(
  read: Waiting,
  unsettled: Set<Waiting>,
  manager: EntityManager,
): Promise<void> {
  try {
    await read.run(manager);
  } catch (error) {
    read.fail(error);
  }
  // Or its rows would stay in memory for as long as an export beside it takes.
  unsettled.delete(read);
}
