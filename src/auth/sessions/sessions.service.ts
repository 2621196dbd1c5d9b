import { Injectable, UnauthorizedException } from '@nestjs/common';
import { type EntityManager, MoreThan } from 'typeorm';
import { Settings } from '../../config/settings.js';
import { Database } from '../../database/database.js';
import { newRecord } from '../../database/entities/columns.js';
import { RefreshToken } from '../../database/entities/refresh-token.entity.js';
import { Session, USER_AGENT_LENGTH } from '../../database/entities/session.entity.js';
import { noSuch } from '../../http/errors/errors.js';
import type { List } from '../../http/serialization/envelope.js';
import type { Viewer } from '../../http/viewer.js';
import { hashOf } from '../../text/hash.js';
import { DAY, timestamp } from '../../time/day.js';
import type { TokensDto } from '../auth.dto.js';
import { newOpaqueToken, type OpaqueToken, successorOf } from '../opaque-token.js';
import { VIEWER_COLUMNS, type ViewerColumns } from '../viewer-columns.js';
import { ACCESS_TOKEN_SECONDS, AccessTokens } from './access-tokens.js';

const REFRESH_TOKEN_MS = 30 * DAY;
const REFRESH_TOKEN_PREFIX = 'hjr_';

export type Issued = TokensDto & { sessionId: string };
export type SessionList = List<Session & { current: boolean }>;

@Injectable()
export class SessionsService {
  constructor(
    private readonly database: Database,
    private readonly accessTokens: AccessTokens,
    private readonly settings: Settings,
  ) {}

  async viewerFor(userId: string, sessionId: string): Promise<Viewer | undefined> {
    const [user] = await this.database.read((manager) =>
      manager.query<ViewerColumns[]>(
        `SELECT ${VIEWER_COLUMNS} FROM sessions s JOIN users u ON u.id = s.userId
         WHERE s.userId = ? AND s.id = ? AND s.expiresAt > ?`,
        [userId, sessionId, timestamp()],
      ),
    );
    return user && { ...user, sessionId, scope: 'account' };
  }

  async start(manager: EntityManager, userId: string, userAgent?: string): Promise<Issued> {
    const session = {
      ...newRecord(),
      userId,
      userAgent: userAgent?.slice(0, USER_AGENT_LENGTH) ?? null,
      expiresAt: timestamp(REFRESH_TOKEN_MS),
    };
    await manager.insert(Session, session);
    const { token, hash } = newOpaqueToken(REFRESH_TOKEN_PREFIX);
    const { id: sessionId, expiresAt } = session;
    await manager.insert(RefreshToken, { hash, userId, sessionId, expiresAt, spent: false });
    return this.issue(userId, sessionId, token);
  }

  async refresh(refreshToken: string): Promise<Issued> {
    const live = { hash: hashOf(refreshToken), expiresAt: MoreThan(timestamp()) };
    const token = await this.database.read((manager) => manager.findOneBy(RefreshToken, live));
    const successor = successorOf(refreshToken, REFRESH_TOKEN_PREFIX, this.settings.jwtSecret);
    const issued =
      token &&
      (await this.database.write((manager) => this.rotate(manager, token, successor), {
        queue: token.userId,
      }));
    if (!issued) throw new UnauthorizedException('The refresh token is not valid. Log in again.');
    return issued;
  }

  async list(viewer: Viewer): Promise<SessionList> {
    const where = { userId: viewer.id, expiresAt: MoreThan(timestamp()) };
    const sessions = await this.database.read((manager) =>
      manager.find(Session, { where, order: { id: 'DESC' } }),
    );
    return {
      items: sessions.map((session) => ({ ...session, current: session.id === viewer.sessionId })),
    };
  }

  async logout({ id: userId, sessionId }: Viewer): Promise<void> {
    await this.database.write((manager) => manager.delete(Session, { userId, id: sessionId }));
  }

  async end(viewer: Viewer, id: string): Promise<void> {
    const where = { userId: viewer.id, id };
    const { affected } = await this.database.write((manager) => manager.delete(Session, where));
    if (!affected) throw noSuch('login');
  }

  // Returns null rather than throwing, which would roll a revocation back.
  private async rotate(
    manager: EntityManager,
    { hash, userId, sessionId }: RefreshToken,
    successor: OpaqueToken,
  ): Promise<Issued | null> {
    const session = { userId, id: sessionId };
    const expiresAt = timestamp(REFRESH_TOKEN_MS);
    // This locks the login, so that its refreshes take turns on every replica.
    await manager.update(Session, session, { expiresAt, updatedAt: timestamp() });
    const current = await manager.findOneBy(RefreshToken, { hash });
    if (!current) return null;

    const unused = { hash: successor.hash, userId, sessionId, spent: false };
    if (!current.spent) {
      await manager.insert(RefreshToken, { ...unused, expiresAt });
    } else if (await manager.existsBy(RefreshToken, unused)) {
      // A second tab, or a client whose answer was lost: it gets the same successor.
      await manager.update(RefreshToken, unused, { expiresAt });
    } else {
      // Two parties hold this login, and there is no telling which is the owner.
      await manager.delete(Session, session);
      return null;
    }
    await manager.update(RefreshToken, { hash }, { spent: true, expiresAt });
    return this.issue(userId, sessionId, successor.token);
  }

  private issue(userId: string, sessionId: string, refreshToken: string): Issued {
    return {
      sessionId,
      accessToken: this.accessTokens.sign(userId, sessionId),
      refreshToken,
      tokenType: 'Bearer',
      expiresIn: ACCESS_TOKEN_SECONDS,
    };
  }
}
