import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../../common/config/operator-error.js';
import { CREATE_LEASE_TABLE, LEASE_EXPIRY, LEASE_RENEWAL_MS } from './migration-lock.js';

export type Role = 'server' | 'restore';
type Run = <Row>(sql: string, values?: unknown[]) => Promise<Row[]>;

/**
 * Tells other processes, on any node, that this one uses the database. Like the migration lock, in
 * whose table it lives, it is a row that expires unless it is renewed.
 */
export class Heartbeat {
  /** Row 1 is the migration lock. */
  private readonly id = randomInt(2, 2 ** 31);
  private renewal: NodeJS.Timeout | undefined;
  private underWay: Promise<unknown> | undefined;

  constructor(
    private readonly run: Run,
    private readonly role: Role,
  ) {}

  /** If this throws, it still keeps trying until it is ended. */
  async begin(): Promise<void> {
    this.renewal = setInterval(() => {
      // One at a time: under a dump's read lock they would pile up and fill the pool.
      this.underWay ??= this.renew()
        .catch(() => undefined)
        .finally(() => (this.underWay = undefined));
    }, LEASE_RENEWAL_MS).unref();
    await this.renew();
  }

  async end(): Promise<void> {
    clearInterval(this.renewal);
    await this.underWay;
    // A row that cannot be deleted expires.
    await this.run('DELETE FROM migration_lock WHERE id = ? OR expiresAt < UNIX_TIMESTAMP()', [
      this.id,
    ]).catch(() => undefined);
  }

  /** A killed process leaves its row behind, so this waits until a row is renewed or all expire. */
  async isAnyAlive(role: Role): Promise<boolean> {
    const first = await this.leasesOf(role);
    for (let leases = first; leases.length > 0; leases = await this.leasesOf(role)) {
      if (leases.some((lease) => !first.includes(lease))) return true;
      await sleep(250);
    }
    return false;
  }

  private async leasesOf(role: Role): Promise<string[]> {
    const rows = await this.run<{ id: number; expiresAt: number }>(
      'SELECT id, expiresAt FROM migration_lock WHERE holder = ? AND expiresAt >= UNIX_TIMESTAMP()',
      [role],
    );
    return rows.map(({ id, expiresAt }) => `${id} ${expiresAt}`);
  }

  private async renew(): Promise<void> {
    const write = (): Promise<unknown> =>
      this.run(`REPLACE INTO migration_lock VALUES (?, ?, ${LEASE_EXPIRY})`, [this.id, this.role]);
    try {
      await write();
    } catch (error) {
      if (errorCode(error) !== 'ER_NO_SUCH_TABLE') throw error;
      await this.run(CREATE_LEASE_TABLE);
      await write();
    }
  }
}
