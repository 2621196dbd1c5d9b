import { type ExecutionContext, ForbiddenException, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import { Access, SkipRateLimit } from '../http/routes/access.decorator.js';
import { Route } from '../http/routes/route.js';
import { notSignedIn, requestOf, type Viewer, viewerOf } from '../http/viewer.js';
import { API_TOKEN_PREFIX, ApiTokensService } from './api-tokens/api-tokens.service.js';
import { bearerToken } from './sessions/jwt.strategy.js';
import { clientAddress } from './throttling/client-address.js';
import { RequestLimiter } from './throttling/request-limiter.js';
import { AUTH_MESSAGES } from './auth.messages.js';

/** Guards every route. One that says nothing about access needs a token. */
@Injectable()
export class AccessGuard extends AuthGuard('jwt') {
  constructor(
    private readonly apiTokens: ApiTokensService,
    private readonly limiter: RequestLimiter,
  ) {
    super();
  }

  override async canActivate(context: ExecutionContext): Promise<boolean> {
    const route = Route.of(context);
    const access = route.get(Access);
    const request = requestOf(context);
    const viewer = access === 'public' ? undefined : await this.identify(context);
    if (!route.get(SkipRateLimit)) {
      await this.limiter.count(viewer?.id ?? clientAddress(request));
    }

    if (access === 'public') return true;
    if (!viewer) throw notSignedIn();
    if (access === 'login' && viewer.scope !== 'account') {
      throw new ForbiddenException(AUTH_MESSAGES.tokenCannotManage());
    }
    if (viewer.scope === 'read' && request.method !== 'GET' && request.method !== 'HEAD') {
      throw new ForbiddenException(AUTH_MESSAGES.tokenCanOnlyRead());
    }
    return true;
  }

  /** Holds back Passport's 401, so that a request with a bad token counts toward the rate limit. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the base's signature
  override handleRequest<User>(error: Error | null, viewer: unknown): User {
    if (error) throw error;
    return (viewer === false ? undefined : viewer) as User;
  }

  private async identify(context: ExecutionContext): Promise<Viewer | undefined> {
    const request = requestOf(context);
    const token = bearerToken(request);
    if (token?.startsWith(API_TOKEN_PREFIX)) request.user = await this.apiTokens.viewerFor(token);
    else await super.canActivate(context);
    return viewerOf(request);
  }
}
