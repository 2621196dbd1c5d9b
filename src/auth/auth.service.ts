import { ForbiddenException, Injectable, UnauthorizedException } from '@nestjs/common';
import { type EntityManager, Not } from 'typeorm';
import { Settings } from '../config/settings.js';
import { Database } from '../database/database.js';
import { ApiToken } from '../database/entities/api-token.entity.js';
import { Session } from '../database/entities/session.entity.js';
import { User } from '../database/entities/user.entity.js';
import { rowsOf, select } from '../database/queries/select.js';
import type { Viewer } from '../http/viewer.js';
import { usernameKeyOf } from '../users/usernames.js';
import { UsersService } from '../users/users.service.js';
import type {
  AccountDeletionDto,
  CredentialsDto,
  PasswordChangeDto,
  RegistrationDto,
  TokensDto,
} from './auth.dto.js';
import type { Client } from './client.js';
import { LoginThrottle } from './throttling/login-throttle.js';
import { hashNewPassword, passwordMatches } from './passwords.js';
import { type Issued, SessionsService } from './sessions/sessions.service.js';

export interface SignedIn {
  tokens: TokensDto;
  viewer: Viewer;
}

function wrongPassword(): UnauthorizedException {
  return new UnauthorizedException('Wrong username or password');
}

/** `errors` lets a client tell this 401 from an expired token. */
function wrongField(field: string): () => Error {
  return () =>
    Object.assign(new UnauthorizedException(`${field} is wrong`), {
      errors: { [field]: ['is wrong'] },
    });
}

@Injectable()
export class AuthService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly throttle: LoginThrottle,
  ) {}

  async register({ password, ...fields }: RegistrationDto, client: Client): Promise<SignedIn> {
    if (this.settings.registration === 'closed') {
      throw new ForbiddenException('Registration is closed on this server');
    }
    const passwordHash = await hashNewPassword(password, fields.username);
    return this.database.write(async (manager) => {
      const user = await this.users.create(manager, fields, passwordHash);
      return signedIn(user, await this.sessions.start(manager, user.id, client.userAgent));
    });
  }

  async login({ username, password }: CredentialsDto, client: Client): Promise<SignedIn> {
    const user = await this.verify(username, password, client);
    return this.whilePasswordHolds(user, async (manager) =>
      signedIn(user, await this.sessions.start(manager, user.id, client.userAgent)),
    );
  }

  async changePassword(viewer: Viewer, change: PasswordChangeDto, client: Client): Promise<void> {
    const user = await this.verify(
      viewer.username,
      change.currentPassword,
      client,
      wrongField('currentPassword'),
    );
    const passwordHash = await hashNewPassword(change.newPassword, user.username, 'newPassword');
    await this.whilePasswordHolds(user, async (manager) => {
      await manager.update(User, { id: user.id }, { passwordHash });
      await manager.delete(Session, { userId: user.id, id: Not(viewer.sessionId) });
    });
  }

  async deleteAccount(
    viewer: Viewer,
    { password }: AccountDeletionDto,
    client: Client,
  ): Promise<void> {
    await this.users.remove(
      await this.verify(viewer.username, password, client, wrongField('password')),
    );
  }

  /** For the operator, who may do this while registration is closed. */
  async createAccount({ password, ...fields }: RegistrationDto): Promise<User> {
    const passwordHash = await hashNewPassword(password, fields.username);
    return this.database.write((manager) => this.users.create(manager, fields, passwordHash));
  }

  /** For the operator. The account may have been taken over, so every login and token ends. */
  async resetPassword({ id, username }: User, password: string): Promise<void> {
    const passwordHash = await hashNewPassword(password, username);
    await this.database.write(async (manager) => {
      await manager.update(User, { id }, { passwordHash });
      await manager.delete(Session, { userId: id });
      await manager.delete(ApiToken, { userId: id });
    });
  }

  private async verify(
    username: string,
    password: string,
    { address }: Client,
    refusal: () => Error = wrongPassword,
  ): Promise<User> {
    const user = await this.users.findByName(username);
    // Counted against the password itself, so that a new one starts with a clean slate.
    const account = user?.passwordHash ?? `unknown ${usernameKeyOf(username)}`;
    const matches = await this.throttle.attempt(account, address, () =>
      passwordMatches(user?.passwordHash, password),
    );
    if (!user || !matches) throw refusal();
    return user;
  }

  /** Hashing is slow, and the password may have been changed meanwhile. */
  private whilePasswordHolds<T>(
    { id, passwordHash }: User,
    work: (manager: EntityManager) => Promise<T>,
  ): Promise<T> {
    return this.database.write(
      async (manager) => {
        const query = select(manager, User, 'u', ['id']).where({ id, passwordHash });
        if ((await rowsOf(query, 'FOR UPDATE')).length === 0) throw wrongPassword();
        return work(manager);
      },
      { queue: id },
    );
  }
}

function signedIn(user: User, { sessionId, ...tokens }: Issued): SignedIn {
  return { tokens, viewer: { ...user, sessionId, scope: 'account' } };
}
