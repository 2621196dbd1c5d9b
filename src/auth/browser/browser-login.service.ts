import { Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { Settings } from '../../common/config/settings.js';
import type { Viewer } from '../../http/viewer.js';
import type { TokensDto } from '../auth.dto.js';
import { AuthService, type SignedIn } from '../auth.service.js';
import { REFRESH_TOKEN_MS, SessionsService } from '../sessions/sessions.service.js';
import { PageCookie } from './page-cookie.js';

export type BrowserLogin = Omit<TokensDto, 'refreshToken'> & { user: Viewer };

/** Keeps a page's refresh token in a cookie. */
@Injectable()
export class BrowserLoginService {
  private readonly cookie: PageCookie;

  constructor(
    private readonly auth: AuthService,
    private readonly sessions: SessionsService,
    { basePath }: Settings,
  ) {
    this.cookie = new PageCookie('habit_journal_login', REFRESH_TOKEN_MS, basePath);
  }

  /** Ends the login that the cookie held before. */
  async begin(response: Response, signedIn: SignedIn): Promise<BrowserLogin> {
    await this.endLoginInCookie(response.req);
    return this.withCookie(response, signedIn);
  }

  async refresh(response: Response): Promise<BrowserLogin> {
    return this.withCookie(response, await this.auth.resume(this.cookie.read(response.req) ?? ''));
  }

  async end(response: Response): Promise<void> {
    await this.endLoginInCookie(response.req);
    this.cookie.clear(response);
  }

  private async endLoginInCookie(request: Request): Promise<void> {
    const refreshToken = this.cookie.read(request);
    if (refreshToken) await this.sessions.endByToken(refreshToken);
  }

  private withCookie(response: Response, { tokens, viewer }: SignedIn): BrowserLogin {
    const { refreshToken, ...access } = tokens;
    this.cookie.set(response, refreshToken);
    // The guard sets no viewer on a public route, and the DTOs show nothing without one.
    response.req.user = viewer;
    return { ...access, user: viewer };
  }
}
