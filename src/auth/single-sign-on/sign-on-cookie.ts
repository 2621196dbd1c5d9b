import { BadRequestException, Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import jwt from 'jsonwebtoken';
import { Settings } from '../../common/config/settings.js';
import { MINUTE } from '../../common/time/day.js';
import { PageCookie } from '../browser/page-cookie.js';
import { AccessTokens, JWT_OPTIONS } from '../sessions/access-tokens.js';
import type { Attempt, Identified } from './oidc-provider.js';
import { SIGN_ON_MESSAGES } from './sign-on.messages.js';

const LIFETIME_MS = 10 * MINUTE;

interface Stages {
  attempt: Attempt;
  identified: Identified;
}

/** Binds a single sign-on to one browser, and lets any replica go on with it. */
@Injectable()
export class SignOnCookie {
  private readonly cookie: PageCookie;

  constructor(
    private readonly accessTokens: AccessTokens,
    { basePath }: Settings,
  ) {
    this.cookie = new PageCookie('habit_journal_sign_on', LIFETIME_MS, basePath);
  }

  set<Stage extends keyof Stages>(response: Response, stage: Stage, value: Stages[Stage]): void {
    const options = { ...JWT_OPTIONS, audience: audienceOf(stage), expiresIn: LIFETIME_MS / 1000 };
    this.cookie.set(response, jwt.sign({ value }, this.accessTokens.key, options));
  }

  read<Stage extends keyof Stages>(request: Request, stage: Stage): Stages[Stage] {
    try {
      const payload = jwt.verify(this.cookie.read(request) ?? '', this.accessTokens.key, {
        algorithms: [JWT_OPTIONS.algorithm],
        issuer: JWT_OPTIONS.issuer,
        audience: audienceOf(stage),
      });
      return (payload as { value: Stages[Stage] }).value;
    } catch {
      throw new BadRequestException(SIGN_ON_MESSAGES.signOnExpired());
    }
  }

  /** The identity stays in the cookie until the work succeeds, so a mistyped code can be put right. */
  async spend<T>(response: Response, work: (identified: Identified) => Promise<T>): Promise<T> {
    const result = await work(this.read(response.req, 'identified'));
    this.cookie.clear(response);
    return result;
  }
}

/** So that no stage can pass for another, or for an access token. */
function audienceOf(stage: keyof Stages): string {
  return `habit-journal/sign-on/${stage}`;
}
