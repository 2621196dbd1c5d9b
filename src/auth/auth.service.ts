import { ForbiddenException, Injectable, UnauthorizedException } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Settings } from '../common/config/settings.js';
import { Database } from '../database/database.js';
import type { User } from '../database/entities/user.entity.js';
import type { OwnerContext, Viewer } from '../http/viewer.js';
import type { NewUser } from '../store/users.repository.js';
import { UsersService } from '../users/users.service.js';
import type { CredentialsDto, RegistrationDto, TokensDto } from './auth.dto.js';
import type { Client } from './client.js';
import { PasswordChecker } from './password-checker.js';
import { hashNewPassword } from './passwords.js';
import { CodeChecker } from './second-factor/code-checker.js';
import { SessionsService } from './sessions/sessions.service.js';
import { AUTH_MESSAGES } from './auth.messages.js';

export interface SignedIn {
  tokens: TokensDto;
  viewer: Viewer;
}

/** The ways to a login. */
@Injectable()
export class AuthService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly passwords: PasswordChecker,
    private readonly codes: CodeChecker,
  ) {}

  async register({ password, ...fields }: RegistrationDto, client: Client): Promise<SignedIn> {
    this.assertRegistrationIsOpen();
    const passwordHash = await hashNewPassword(password, fields.username);
    return this.database.write((manager) =>
      this.createAndSignIn(manager, { ...fields, passwordHash }, client),
    );
  }

  assertRegistrationIsOpen(): void {
    if (this.settings.registration === 'closed') {
      throw new ForbiddenException(AUTH_MESSAGES.registrationClosed());
    }
  }

  async createAndSignIn(
    manager: EntityManager,
    fields: NewUser,
    client: Client,
  ): Promise<SignedIn> {
    const user = await this.users.create(manager, fields);
    return this.signIn({ viewer: user, manager }, user, client);
  }

  async login({ username, password, code }: CredentialsDto, client: Client): Promise<SignedIn> {
    return this.admit(await this.passwords.identify(username, password, client), code, client);
  }

  /** For a user who has shown their first factor. Asks for the second, if they have one. */
  admit(user: User, code: string | undefined, client: Client): Promise<SignedIn> {
    return this.codes.withCode(user, code, client, (ctx) => this.signIn(ctx, user, client));
  }

  /** A refresh that also says whose login it is. */
  async resume(refreshToken: string): Promise<SignedIn> {
    const tokens = await this.sessions.refresh(refreshToken);
    const viewer = await this.sessions.viewerFor(tokens.userId, tokens.sessionId);
    if (!viewer) throw new UnauthorizedException(AUTH_MESSAGES.loginEnded());
    return { tokens, viewer };
  }

  private async signIn(ctx: OwnerContext, user: User, client: Client): Promise<SignedIn> {
    const { sessionId, ...tokens } = await this.sessions.start(ctx, client.userAgent);
    return { tokens, viewer: { ...user, sessionId, scope: 'account' } };
  }
}
