import { RateLimiterRes } from 'rate-limiter-flexible';
import RateLimiterStore from 'rate-limiter-flexible/lib/RateLimiterStoreAbstract.js';
import { MoreThan } from 'typeorm';
import type { Database } from '../../database/database.js';
import { LoginFailure } from '../../database/entities/login-failure.entity.js';
import { rowsOf, select } from '../../database/queries/select.js';
import { timestamp } from '../../time/day.js';

/**
 * A rate-limiter-flexible store on our own Database. Its SQL stores make their own tables and
 * transactions, which on SQLite's single writer would run inside somebody else's.
 */
export class FailureCounter extends RateLimiterStore {
  constructor(
    private readonly database: Database,
    seconds: number,
  ) {
    super({ storeClient: database, keyPrefix: '', points: 1, duration: seconds });
  }

  _get(subject: string): Promise<LoginFailure | null> {
    return this.database.read((manager) =>
      manager.findOneBy(LoginFailure, { subject, expiresAt: MoreThan(timestamp()) }),
    );
  }

  _upsert(subject: string, failures: number, durationMs: number): Promise<LoginFailure> {
    return this.database.write(async (manager) => {
      const fresh = { subject, failures: 0, expiresAt: timestamp(durationMs) };
      // Made first, so that there is a row to lock when two replicas count at once.
      await manager
        .createQueryBuilder()
        .insert()
        .into(LoginFailure)
        .values(fresh)
        .orIgnore()
        .execute();
      const query = select(manager, LoginFailure, 'f', ['subject', 'failures', 'expiresAt']);
      const [stored] = await rowsOf(query.where({ subject }), 'FOR UPDATE');
      const running = stored && stored.expiresAt > timestamp() ? stored : fresh;
      const counted = { ...running, failures: running.failures + failures };
      await manager.update(LoginFailure, { subject }, counted);
      return counted;
    });
  }

  async _delete(subject: string): Promise<boolean> {
    const result = await this.database.write((manager) =>
      manager.delete(LoginFailure, { subject }),
    );
    return Boolean(result.affected);
  }

  _getRateLimiterRes(_subject: string, _added: number, row: LoginFailure): RateLimiterRes {
    return new RateLimiterRes(0, Date.parse(row.expiresAt) - Date.now(), row.failures);
  }
}
