import { Injectable } from '@nestjs/common';
import { type EntityManager, LessThan, MoreThan, Not } from 'typeorm';
import { RefreshToken } from '../../database/entities/refresh-token.entity.js';
import { Session } from '../../database/entities/session.entity.js';
import { rowsOf, select } from '../../database/queries/select.js';
import { type OwnerContext, type Viewer, VIEWER_COLUMNS } from '../../http/viewer.js';
import { timestamp } from '../../time/day.js';

/** Logins, and their refresh tokens. */
@Injectable()
export class SessionsRepository {
  async findViewer(
    manager: EntityManager,
    userId: string,
    id: string,
  ): Promise<Viewer | undefined> {
    const [user] = await manager.query<Viewer[]>(
      `SELECT ${VIEWER_COLUMNS} FROM sessions s JOIN users u ON u.id = s.userId
       WHERE s.userId = ? AND s.id = ? AND s.expiresAt > ?`,
      [userId, id, timestamp()],
    );
    return user && { ...user, sessionId: id, scope: 'account' };
  }

  findAll({ viewer, manager }: OwnerContext): Promise<Session[]> {
    const where = { userId: viewer.id, expiresAt: MoreThan(timestamp()) };
    return manager.find(Session, { where, order: { id: 'DESC' } });
  }

  /** False if the login has ended. */
  async lock({ viewer, manager }: OwnerContext, id: string | null): Promise<boolean> {
    const query = select(manager, Session, 's', ['id']).where({ userId: viewer.id, id });
    return (await rowsOf(query, 'FOR UPDATE')).length > 0;
  }

  async insert({ viewer, manager }: OwnerContext, session: Omit<Session, 'userId'>): Promise<void> {
    await manager.insert(Session, { ...session, userId: viewer.id });
  }

  async extend({ viewer, manager }: OwnerContext, id: string, expiresAt: string): Promise<void> {
    await manager.update(Session, { userId: viewer.id, id }, { expiresAt, updatedAt: timestamp() });
  }

  /** Resolves to whether there was one. */
  async delete({ viewer, manager }: OwnerContext, id: string | null): Promise<boolean> {
    return Boolean((await manager.delete(Session, { userId: viewer.id, id })).affected);
  }

  async deleteAll({ viewer, manager }: OwnerContext, exceptId: string | null): Promise<void> {
    await manager.delete(Session, { userId: viewer.id, id: Not(exceptId ?? '') });
  }

  async deleteExpired(manager: EntityManager): Promise<void> {
    await manager.delete(Session, { expiresAt: LessThan(timestamp()) });
    await manager.delete(RefreshToken, { expiresAt: LessThan(timestamp()) });
  }

  findToken(manager: EntityManager, hash: string): Promise<RefreshToken | null> {
    return manager.findOneBy(RefreshToken, { hash, expiresAt: MoreThan(timestamp()) });
  }

  async insertToken({ viewer, manager }: OwnerContext, token: NewToken): Promise<void> {
    await manager.insert(RefreshToken, { ...token, userId: viewer.id, spent: false });
  }

  async updateToken({ viewer, manager }: OwnerContext, token: RefreshToken): Promise<void> {
    const { hash, spent, expiresAt } = token;
    await manager.update(RefreshToken, { userId: viewer.id, hash }, { spent, expiresAt });
  }
}

type NewToken = Pick<RefreshToken, 'hash' | 'sessionId' | 'expiresAt'>;
