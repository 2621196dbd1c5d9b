import { Injectable, UnauthorizedException } from '@nestjs/common';
import { Database } from '../database/database.js';
import { NO_PASSWORD, type User } from '../database/entities/user.entity.js';
import { InvalidInput, NotProven } from '../http/errors/errors.js';
import { notSignedIn, type OwnerContext, type Viewer } from '../http/viewer.js';
import { usernameKeyOf } from '../store/usernames.js';
import { UsersRepository } from '../store/users.repository.js';
import type { Client } from './client.js';
import { passwordMatches } from './passwords.js';
import { SessionsRepository } from './sessions/sessions.repository.js';
import { LoginThrottle } from './throttling/login-throttle.js';
import { AUTH_MESSAGES } from './auth.messages.js';
import { FIELD_MESSAGES } from '../http/fields/field.messages.js';

function wrongPassword(): UnauthorizedException {
  return new UnauthorizedException(AUTH_MESSAGES.wrongUsernameOrPassword());
}

/** Every check of a password goes through here, and so through the throttle. */
@Injectable()
export class PasswordChecker {
  constructor(
    private readonly database: Database,
    private readonly throttle: LoginThrottle,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
  ) {}

  async identify(username: string, password: string, client: Client): Promise<User> {
    const found = await this.database.read((manager) => this.users.findByName(manager, username));
    const user = found?.passwordHash === NO_PASSWORD ? null : found;
    const matches = await this.matches(username, user?.passwordHash, password, client);
    if (!user || !matches) throw wrongPassword();
    return user;
  }

  /**
   * Before a change to the account: asks for its password again. Where it has none, a fresh sign-in
   * at its provider stands in. `field` is where the request has the password.
   */
  async askAgain(
    viewer: Viewer,
    password: string | undefined,
    client: Client,
    field: string = 'password',
  ): Promise<User> {
    const user = await this.database.readAs(viewer, (ctx) => this.users.findUnlessDeleted(ctx));
    if (!user) throw notSignedIn();
    if (user.passwordHash === NO_PASSWORD) {
      const isConfirmed = await this.database.readAs(viewer, (ctx) =>
        this.sessions.isConfirmed(ctx, viewer.sessionId),
      );
      if (isConfirmed) return user;
      throw new NotProven(field, AUTH_MESSAGES.passwordNotSet());
    }
    if (password === undefined) throw InvalidInput.at(field, FIELD_MESSAGES.required());
    const matches = await this.matches(user.username, user.passwordHash, password, client);
    if (!matches) throw new NotProven(field, AUTH_MESSAGES.wrongPassword());
    return user;
  }

  /** A write under the lock on the user's row. Hashing is slow, and the password may have changed. */
  writeIfPasswordUnchanged<T>(
    { id, passwordHash }: User,
    work: (ctx: OwnerContext) => Promise<T>,
  ): Promise<T> {
    return this.database.writeAs(
      { id },
      async (ctx) => {
        if ((await this.users.lock(ctx))?.passwordHash !== passwordHash) throw wrongPassword();
        return work(ctx);
      },
      { queue: id },
    );
  }

  private matches(
    username: string,
    passwordHash: string | undefined,
    password: string,
    { address }: Client,
  ): Promise<boolean> {
    // Failures are counted under the password's hash, so a new password starts the count afresh.
    const account = passwordHash ?? `unknown ${usernameKeyOf(username)}`;
    return this.throttle.attempt('passwords', account, address, () =>
      passwordMatches(passwordHash, password),
    );
  }
}
