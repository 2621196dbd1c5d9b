import { Injectable, UnauthorizedException } from '@nestjs/common';
import DataLoader from 'dataloader';
import type { EntityManager } from 'typeorm';
import { Settings } from '../../common/config/settings.js';
import { hashOf } from '../../common/text/hash.js';
import { DAY, timestamp } from '../../common/time/day.js';
import { Database } from '../../database/database.js';
import { newRecord } from '../../database/entities/columns.js';
import type { RefreshToken } from '../../database/entities/refresh-token.entity.js';
import {
  endOfLogin,
  type Session,
  USER_AGENT_LENGTH,
} from '../../database/entities/session.entity.js';
import type { List } from '../../http/serialization/envelope.js';
import type { OwnerContext, Viewer, ViewerId } from '../../http/viewer.js';
import type { TokensDto } from '../auth.dto.js';
import { newOpaqueToken, type OpaqueToken, successorOf } from '../opaque-token.js';
import { ACCESS_TOKEN_SECONDS, AccessTokens } from './access-tokens.js';
import { type LoginId, SessionsRepository } from './sessions.repository.js';
import { AUTH_MESSAGES } from '../auth.messages.js';

export const REFRESH_TOKEN_MS = 30 * DAY;
const REFRESH_TOKEN_PREFIX = 'hjr_';

/** Logging in must work past a quota, so under one these rows have limits of their own. */
const MAX_LOGINS = 1000;
const MAX_REFRESH_TOKENS = 10_000;

const LOGINS_PER_QUERY = 32;

export type Issued = TokensDto & LoginId;
export type SessionList = List<Session & { endsAt: string; current: boolean }>;

@Injectable()
export class SessionsService {
  /**
   * Requests that arrive together share a query, without which a busy server on MySQL answers a quarter
   * fewer. Nothing is cached, so a logout counts at once.
   */
  private readonly viewers = new DataLoader<LoginId, Viewer | undefined>(
    (logins) => this.database.read((manager) => this.sessions.findViewers(manager, logins)),
    { cache: false, maxBatchSize: LOGINS_PER_QUERY, batchScheduleFn: setImmediate },
  );

  constructor(
    private readonly database: Database,
    private readonly sessions: SessionsRepository,
    private readonly accessTokens: AccessTokens,
    private readonly settings: Settings,
  ) {}

  viewerFor(userId: string, sessionId: string): Promise<Viewer | undefined> {
    return this.viewers.load({ userId, sessionId });
  }

  async start(ctx: OwnerContext, fullUserAgent?: string): Promise<Issued> {
    const userAgent = fullUserAgent?.slice(0, USER_AGENT_LENGTH) ?? null;
    const expiresAt = timestamp(REFRESH_TOKEN_MS);
    const session = { ...newRecord(), userAgent, expiresAt, confirmedUntil: null };
    const { token, hash } = newOpaqueToken(REFRESH_TOKEN_PREFIX);
    if (this.settings.quotaBytes) await this.sessions.deleteSurplus(ctx, MAX_LOGINS - 1);
    await this.sessions.insert(ctx, session);
    await this.sessions.insertToken(ctx, { hash, sessionId: session.id, expiresAt });
    return this.issue(ctx.viewer.id, session.id, token);
  }

  async refresh(refreshToken: string): Promise<Issued> {
    const hash = hashOf(refreshToken);
    const token = await this.database.read((manager) => this.sessions.findToken(manager, hash));
    const successor = successorOf(refreshToken, REFRESH_TOKEN_PREFIX, this.settings.jwtSecret);
    const issued =
      token &&
      (await this.database.write((manager) => this.rotate(manager, token, successor), {
        queue: token.userId,
      }));
    if (!issued) throw new UnauthorizedException(AUTH_MESSAGES.refreshTokenNotValid());
    return issued;
  }

  async list(viewer: Viewer): Promise<SessionList> {
    const all = await this.database.readAs(viewer, (ctx) => this.sessions.findAll(ctx));
    return {
      items: all.map((one) => ({
        ...one,
        endsAt: endOfLogin(one),
        current: one.id === viewer.sessionId,
      })),
    };
  }

  /** Resolves to whether the viewer had such a login. */
  end(viewer: ViewerId, id: string | null): Promise<boolean> {
    return this.database.writeAs(viewer, (ctx) => this.sessions.delete(ctx, id));
  }

  endOthers(viewer: Viewer): Promise<void> {
    return this.database.writeAs(viewer, (ctx) => this.sessions.deleteAll(ctx, viewer.sessionId));
  }

  /** Does nothing for a token that is unknown or expired. */
  async endByToken(refreshToken: string): Promise<void> {
    const hash = hashOf(refreshToken);
    const token = await this.database.read((manager) => this.sessions.findToken(manager, hash));
    if (token) await this.end({ id: token.userId }, token.sessionId);
  }

  // Returns null rather than throwing, which would roll a revocation back.
  private async rotate(
    manager: EntityManager,
    { hash, userId, sessionId }: RefreshToken,
    successor: OpaqueToken,
  ): Promise<Issued | null> {
    const ctx = { viewer: { id: userId }, manager };
    // So that a login's refreshes take turns, on every replica.
    const session = await this.sessions.lock(ctx, sessionId);
    if (!session) return null;
    const [idleUntil, endsAt] = [timestamp(REFRESH_TOKEN_MS), endOfLogin(session)];
    const expiresAt = idleUntil < endsAt ? idleUntil : endsAt;
    await this.sessions.extend(ctx, sessionId, expiresAt);
    const current = await this.sessions.findToken(manager, hash);
    if (!current || expiresAt <= timestamp()) return null;

    const next = current.spent ? await this.sessions.findToken(manager, successor.hash) : null;
    if (!current.spent) {
      await this.sessions.insertToken(ctx, { hash: successor.hash, sessionId, expiresAt });
    } else if (next && !next.spent) {
      // A second tab, or a client whose answer was lost: it gets the same successor.
      await this.sessions.updateToken(ctx, { ...next, expiresAt });
    } else {
      // Two parties hold this login, and there is no telling which is the owner.
      await this.sessions.delete(ctx, sessionId);
      return null;
    }
    await this.sessions.updateToken(ctx, { ...current, spent: true, expiresAt });
    if (this.settings.quotaBytes) await this.sessions.deleteSurplusTokens(ctx, MAX_REFRESH_TOKENS);
    return this.issue(userId, sessionId, successor.token);
  }

  private issue(userId: string, sessionId: string, refreshToken: string): Issued {
    const accessToken = this.accessTokens.sign(userId, sessionId);
    return {
      userId,
      sessionId,
      accessToken,
      refreshToken,
      tokenType: 'Bearer',
      expiresIn: ACCESS_TOKEN_SECONDS,
    };
  }
}
