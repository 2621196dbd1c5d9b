import { ApiToken } from './api-token.entity.js';
import { Behavior } from './behavior.entity.js';
import { Entry } from './entry.entity.js';
import { Goal } from './goal.entity.js';
import { IdempotencyKey } from './idempotency-key.entity.js';
import { LoginFailure } from './login-failure.entity.js';
import { RefreshToken } from './refresh-token.entity.js';
import { Session } from './session.entity.js';
import { Trigger } from './trigger.entity.js';
import { User } from './user.entity.js';

/** Each comes after those that it refers to: a restore fills the tables in this order. */
export const ENTITIES = [
  User,
  Trigger,
  Behavior,
  Goal,
  Entry,
  Session,
  RefreshToken,
  ApiToken,
  IdempotencyKey,
  LoginFailure,
];
