import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, PayloadTooLargeException } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { hashOf } from '../../common/text/hash.js';
import { MINUTE, timestamp } from '../../common/time/day.js';
import { parseMoment } from '../../common/time/moment.js';
import { Zone } from '../../common/time/zone.js';
import { Database } from '../../database/database.js';
import type { ApiToken } from '../../database/entities/api-token.entity.js';
import { newRecord } from '../../database/entities/columns.js';
import { InvalidInput, noSuch } from '../../http/errors/errors.js';
import type { List } from '../../http/serialization/envelope.js';
import { notSignedIn, type Viewer } from '../../http/viewer.js';
import type { ApiTokenInputDto } from '../auth.dto.js';
import { newOpaqueToken } from '../opaque-token.js';
import { SessionsRepository } from '../sessions/sessions.repository.js';
import { ApiTokensRepository } from './api-tokens.repository.js';
import { AUTH_MESSAGES } from '../auth.messages.js';

export const API_TOKEN_PREFIX = 'hjp_';

/** Where the server has a quota. */
const MAX_TOKENS = 1000;

/** Timestamps are compared as text, which needs four-digit years. */
const LATEST_EXPIRY = Date.UTC(9999, 11, 31, 23, 59, 59, 999);

@Injectable()
export class ApiTokensService {
  private readonly logger = new Logger(ApiTokensService.name);
  private readonly beingMarked = new Set<string>();

  constructor(
    private readonly database: Database,
    private readonly tokens: ApiTokensRepository,
    private readonly sessions: SessionsRepository,
    private readonly settings: Settings,
  ) {}

  async viewerFor(token: string): Promise<Viewer | undefined> {
    const hash = hashOf(token);
    const row = await this.database.read((manager) => this.tokens.findUser(manager, hash));
    if (!row) return undefined;
    const { lastUsedAt, ...viewer } = row;
    if ((lastUsedAt ?? '') < timestamp(-MINUTE)) await this.markUsed(hash);
    return { ...viewer, sessionId: null };
  }

  async create(viewer: Viewer, input: ApiTokenInputDto): Promise<ApiToken & { token: string }> {
    const { token, hash } = newOpaqueToken(API_TOKEN_PREFIX);
    const expiresAt = expiryOf(viewer, input);
    const row = { ...newRecord(), ...input, userId: viewer.id, hash, expiresAt, lastUsedAt: null };
    await this.database.writeAs(viewer, async (ctx) => {
      // The login may have ended while the body was arriving, and then must not leave a token behind.
      if (!(await this.sessions.lock(ctx, viewer.sessionId))) throw notSignedIn();
      if (this.settings.quotaBytes && (await this.tokens.count(ctx)) >= MAX_TOKENS) {
        throw new PayloadTooLargeException(AUTH_MESSAGES.tooManyTokens({ max: MAX_TOKENS }));
      }
      await this.tokens.insert(ctx, row);
    });
    return { ...row, token };
  }

  async list(viewer: Viewer): Promise<List<ApiToken>> {
    return {
      items: await this.database.readAs(viewer, (ctx) => this.tokens.findAll(ctx)),
    };
  }

  async revoke(viewer: Viewer, id: string): Promise<void> {
    const found = await this.database.writeAs(viewer, (ctx) => this.tokens.delete(ctx, id));
    if (!found) throw noSuch('token');
  }

  /** Waits only briefly: a read must not hang behind an import, or fail on a full disk. */
  private async markUsed(hash: string): Promise<void> {
    if (this.beingMarked.has(hash)) return;
    this.beingMarked.add(hash);
    const marked = this.database
      .write((manager) => this.tokens.markUsed(manager, hash))
      .catch((error: unknown) => {
        this.logger.error('could not record the use of a token', error);
      })
      .finally(() => this.beingMarked.delete(hash));
    await Promise.race([marked, sleep(100, undefined, { ref: false })]);
  }
}

function expiryOf(viewer: Viewer, { expiresAt }: ApiTokenInputDto): string | null {
  const instant = parseMoment(expiresAt, new Zone(viewer.timeZone))?.instant;
  if (instant === undefined) return null;
  if (instant <= Date.now()) throw InvalidInput.at('expiresAt', AUTH_MESSAGES.notInFuture());
  return new Date(Math.min(instant, LATEST_EXPIRY)).toISOString();
}
