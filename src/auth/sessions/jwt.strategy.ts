import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { ExtractJwt, type SecretOrKeyProvider, Strategy } from 'passport-jwt';
import type { Viewer } from '../../http/viewer.js';
import { AccessTokens, JWT_OPTIONS } from './access-tokens.js';
import { SessionsService } from './sessions.service.js';

export const bearerToken = ExtractJwt.fromAuthHeaderAsBearerToken();

@Injectable()
export class JwtStrategy extends PassportStrategy(Strategy) {
  constructor(
    { key }: AccessTokens,
    private readonly sessions: SessionsService,
  ) {
    const provideKey: SecretOrKeyProvider = (_request, _token, done) => {
      // jsonwebtoken takes a KeyObject; passport-jwt's types do not know that.
      done(null, key as unknown as Buffer);
    };
    super({
      jwtFromRequest: bearerToken,
      secretOrKeyProvider: provideKey,
      // These three count only here, not inside jsonWebTokenOptions.
      algorithms: [JWT_OPTIONS.algorithm],
      issuer: JWT_OPTIONS.issuer,
      audience: JWT_OPTIONS.audience,
    });
  }

  /** A good signature is not enough: the login must still exist. */
  async validate({ sub, sid, exp }: Record<string, unknown>): Promise<Viewer | undefined> {
    if (typeof sub !== 'string' || typeof sid !== 'string' || exp === undefined) return undefined;
    return this.sessions.viewerFor(sub, sid);
  }
}
