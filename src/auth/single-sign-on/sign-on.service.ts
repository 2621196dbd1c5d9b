import { ConflictException, ForbiddenException, Injectable } from '@nestjs/common';
import { timestamp } from '../../common/time/day.js';
import { Database } from '../../database/database.js';
import type { IdentityKey } from '../../database/entities/identity.entity.js';
import { NO_PASSWORD, type User } from '../../database/entities/user.entity.js';
import { failureOf } from '../../database/failures.js';
import type { OwnerContext, Viewer } from '../../http/viewer.js';
import type { UserInputDto } from '../../users/users.dto.js';
import type { ProofDto } from '../account.dto.js';
import { AuthService, type SignedIn } from '../auth.service.js';
import type { Client } from '../client.js';
import { PasswordChecker } from '../password-checker.js';
import { SessionsRepository } from '../sessions/sessions.repository.js';
import { IdentitiesRepository } from './identities.repository.js';
import type { Identified } from './oidc-provider.js';
import type { SignOnRemovalDto } from './sign-on.dto.js';
import { SIGN_ON_MESSAGES } from './sign-on.messages.js';

/** What an identity that the provider has vouched for can do here. */
@Injectable()
export class SignOnService {
  constructor(
    private readonly database: Database,
    private readonly auth: AuthService,
    private readonly passwords: PasswordChecker,
    private readonly identities: IdentitiesRepository,
    private readonly sessions: SessionsRepository,
  ) {}

  userOf(identity: IdentityKey): Promise<User | null> {
    return this.database.read((manager) => this.identities.findUser(manager, identity));
  }

  /** The provider stands in for the password alone: a second factor is still asked for. */
  async login(identity: IdentityKey, code: string | undefined, client: Client): Promise<SignedIn> {
    const user = await this.userOf(identity);
    if (!user) throw new ForbiddenException(SIGN_ON_MESSAGES.identityNotConnected());
    return this.auth.admit(user, code, client);
  }

  register(identity: IdentityKey, fields: UserInputDto, client: Client): Promise<SignedIn> {
    this.auth.assertRegistrationIsOpen();
    return this.database.write(async (manager) => {
      const user = { ...fields, passwordHash: NO_PASSWORD };
      const signedIn = await this.auth.createAndSignIn(manager, user, client);
      await this.insertIdentity({ viewer: signedIn.viewer, manager }, identity);
      return signedIn;
    });
  }

  async connect(
    viewer: Viewer,
    identity: IdentityKey,
    { password }: ProofDto,
    client: Client,
  ): Promise<void> {
    const user = await this.passwords.askAgain(viewer, password, client);
    await this.passwords.writeIfPasswordUnchanged(user, async (ctx) => {
      if (await this.identities.exists(ctx)) {
        throw new ConflictException(SIGN_ON_MESSAGES.accountAlreadyConnected());
      }
      await this.insertIdentity(ctx, identity);
    });
  }

  async disconnect(viewer: Viewer, input: SignOnRemovalDto, client: Client): Promise<void> {
    const user = await this.passwords.askAgain(viewer, input.password, client);
    if (user.passwordHash === NO_PASSWORD) {
      throw new ConflictException(SIGN_ON_MESSAGES.noOtherWayIn());
    }
    await this.passwords.writeIfPasswordUnchanged(user, async (ctx) => {
      await this.identities.delete(ctx);
      if (input.endOtherLogins) await this.sessions.deleteAll(ctx, viewer.sessionId);
    });
  }

  async confirm(viewer: Viewer, identified: Identified): Promise<void> {
    if ((await this.userOf(identified))?.id !== viewer.id) {
      throw new ForbiddenException(SIGN_ON_MESSAGES.identityOfSomeoneElse());
    }
    const { freshUntil } = identified;
    if (freshUntil === null || freshUntil <= timestamp()) {
      throw new ForbiddenException(SIGN_ON_MESSAGES.signOnNotFresh());
    }
    await this.database.writeAs(viewer, (ctx) =>
      this.sessions.confirm(ctx, viewer.sessionId, freshUntil),
    );
  }

  private async insertIdentity(ctx: OwnerContext, identity: IdentityKey): Promise<void> {
    try {
      await this.identities.insert(ctx, identity);
    } catch (error) {
      if (failureOf(error) !== 'duplicate') throw error;
      throw new ConflictException(SIGN_ON_MESSAGES.identityTaken());
    }
  }
}
