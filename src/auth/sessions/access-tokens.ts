import { createSecretKey, type KeyObject } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import jwt from 'jsonwebtoken';
import { Settings } from '../../common/config/settings.js';

export const ACCESS_TOKEN_SECONDS = 15 * 60;
export const JWT_OPTIONS = {
  algorithm: 'HS256',
  issuer: 'habit-journal',
  audience: 'habit-journal/api',
} as const;

@Injectable()
export class AccessTokens {
  /** Given a string, jsonwebtoken would try to read it as a public key on every request. */
  readonly key: KeyObject;

  constructor(settings: Settings) {
    this.key = createSecretKey(Buffer.from(settings.jwtSecret));
  }

  sign(userId: string, sessionId: string): string {
    return jwt.sign({ sub: userId, sid: sessionId }, this.key, {
      ...JWT_OPTIONS,
      expiresIn: ACCESS_TOKEN_SECONDS,
    });
  }
}
