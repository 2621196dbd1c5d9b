import type { MysqlLocation } from '../config/database-url.js';
import { DatabaseUnreachable } from './failures.js';
import { serverVersion } from './mysql-server.js';

const SUSPICIOUS_AFTER_MS = 1000;

/**
 * A server that freezes or drops off the network closes no socket, and a query timeout cannot
 * tell that from a long import. So while work is slow, this asks whether the server still answers.
 */
export class MysqlWatchdog {
  private probe: Promise<unknown> | undefined;

  constructor(private readonly location: MysqlLocation) {}

  /** Settles as the work does, unless the server goes silent first. */
  watch<T>(work: Promise<T>, abandon: () => void): Promise<T> {
    return new Promise((resolve, reject) => {
      let settled = false;
      const timer = setTimeout(() => {
        this.askServer().then(
          () => settled || timer.refresh(),
          (error: unknown) => {
            if (settled) return;
            abandon();
            reject(new DatabaseUnreachable(error));
          },
        );
      }, SUSPICIOUS_AFTER_MS);
      void work.then(resolve, reject).finally(() => {
        settled = true;
        clearTimeout(timer);
      });
    });
  }

  // All slow work shares one probe a second.
  private askServer(): Promise<unknown> {
    this.probe ??= serverVersion(this.location)
      .catch((error: unknown) => {
        // A refusal such as "too many connections" is an answer too.
        if (!(error as { sqlMessage?: string }).sqlMessage) throw error;
      })
      .then(
        () => setTimeout(() => (this.probe = undefined), SUSPICIOUS_AFTER_MS).unref(),
        (error: unknown) => {
          this.probe = undefined;
          throw error;
        },
      );
    return this.probe;
  }
}
