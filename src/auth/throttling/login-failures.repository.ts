import { Injectable } from '@nestjs/common';
import { type EntityManager, LessThan, MoreThan } from 'typeorm';
import { LoginFailure } from '../../database/entities/login-failure.entity.js';
import { rowsOf, select } from '../../database/queries/select.js';
import { timestamp } from '../../common/time/day.js';

@Injectable()
export class LoginFailuresRepository {
  findOne(manager: EntityManager, subject: string): Promise<LoginFailure | null> {
    return manager.findOneBy(LoginFailure, { subject, expiresAt: MoreThan(timestamp()) });
  }

  /** Adds a failure to the running count, or starts one that lasts for `windowMs`. */
  async add(manager: EntityManager, subject: string, windowMs: number): Promise<LoginFailure> {
    const fresh = { subject, failures: 0, expiresAt: timestamp(windowMs) };
    // Made first, so that there is a row to lock when two replicas count at once.
    await manager.createQueryBuilder(LoginFailure, 'f').insert().values(fresh).orIgnore().execute();
    const query = select(manager, LoginFailure, 'f', ['subject', 'failures', 'expiresAt']);
    const [stored] = await rowsOf(query.whereEqual({ subject }), 'FOR UPDATE');
    const running = stored && stored.expiresAt > timestamp() ? stored : fresh;
    const counted = { ...running, failures: running.failures + 1 };
    await manager.update(LoginFailure, { subject }, counted);
    return counted;
  }

  async delete(manager: EntityManager, subject: string): Promise<void> {
    await manager.delete(LoginFailure, { subject });
  }

  async deleteExpired(manager: EntityManager): Promise<void> {
    await manager.delete(LoginFailure, { expiresAt: LessThan(timestamp()) });
  }
}
