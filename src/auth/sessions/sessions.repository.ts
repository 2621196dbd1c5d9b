import { Injectable } from '@nestjs/common';
import { type EntityManager, In, LessThan, MoreThan, Not } from 'typeorm';
import { timestamp } from '../../common/time/day.js';
import { RefreshToken } from '../../database/entities/refresh-token.entity.js';
import { LONGEST_LOGIN_MS, Session } from '../../database/entities/session.entity.js';
import { inChunks, rowsOf, selectOwn } from '../../database/queries/select.js';
import { type OwnerContext, type Viewer, VIEWER_COLUMNS } from '../../http/viewer.js';

export interface LoginId {
  userId: string;
  sessionId: string;
}

/** Logins, and their refresh tokens. */
@Injectable()
export class SessionsRepository {
  /** In the order given, and undefined for each login that has ended. */
  async findViewers(
    manager: EntityManager,
    logins: readonly LoginId[],
  ): Promise<(Viewer | undefined)[]> {
    const isOneOfThem = logins.map(() => '(s.userId = ? AND s.id = ?)').join(' OR ');
    const rows = await manager.query<Viewer[]>(
      `SELECT ${VIEWER_COLUMNS}, s.id AS sessionId, 'account' AS scope
       FROM sessions s JOIN users u ON u.id = s.userId
       WHERE (${isOneOfThem}) AND s.expiresAt > ? AND s.createdAt > ?`,
      [
        ...logins.flatMap(({ userId, sessionId }) => [userId, sessionId]),
        timestamp(),
        timestamp(-LONGEST_LOGIN_MS),
      ],
    );
    return logins.map(({ userId, sessionId }) => {
      const viewer = rows.find((row) => row.id === userId && row.sessionId === sessionId);
      return viewer && { ...viewer };
    });
  }

  findAll({ viewer, manager }: OwnerContext): Promise<Session[]> {
    const where = {
      userId: viewer.id,
      expiresAt: MoreThan(timestamp()),
      createdAt: MoreThan(timestamp(-LONGEST_LOGIN_MS)),
    };
    return manager.find(Session, { where, order: { id: 'DESC' } });
  }

  /** Undefined if the login has been ended. */
  async lock(
    ctx: OwnerContext,
    id: string | null,
  ): Promise<Pick<Session, 'createdAt'> | undefined> {
    const query = selectOwn(ctx, Session, 's', ['createdAt']).whereEqual({ id });
    return (await rowsOf(query, 'FOR UPDATE'))[0];
  }

  isConfirmed({ viewer, manager }: OwnerContext, id: string | null): Promise<boolean> {
    const confirmedUntil = MoreThan(timestamp());
    return manager.existsBy(Session, { userId: viewer.id, id: id ?? '', confirmedUntil });
  }

  async confirm(
    { viewer, manager }: OwnerContext,
    id: string | null,
    until: string,
  ): Promise<void> {
    await manager.update(Session, { userId: viewer.id, id }, { confirmedUntil: until });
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

  /** Ends all logins but `keep`: first those that were never refreshed, and then the longest idle. */
  async deleteSurplus(ctx: OwnerContext, keep: number): Promise<void> {
    const query = selectOwn(ctx, Session, 's', ['id'])
      .orderBy('s.updatedAt > s.createdAt', 'DESC')
      .orderBy('s.updatedAt', 'DESC');
    const ids = (await rowsOf(query)).slice(keep).map(({ id }) => id);
    await inChunks(ids, (chunk) =>
      ctx.manager.delete(Session, { userId: ctx.viewer.id, id: In(chunk) }),
    );
  }

  /** Forgets the oldest spent tokens, if there are more than `keep`. One of those then only fails. */
  async deleteSurplusTokens(ctx: OwnerContext, keep: number): Promise<void> {
    if ((await ctx.manager.countBy(RefreshToken, { userId: ctx.viewer.id })) <= keep) return;
    const query = selectOwn(ctx, RefreshToken, 't', ['hash'])
      .whereEqual({ spent: true })
      .orderBy('t.expiresAt', 'DESC');
    // Down to half, so that the next refreshes have nothing to do.
    const hashes = (await rowsOf(query)).slice(keep / 2).map(({ hash }) => hash);
    await inChunks(hashes, (chunk) =>
      ctx.manager.delete(RefreshToken, { userId: ctx.viewer.id, hash: In(chunk) }),
    );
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
