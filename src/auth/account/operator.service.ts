import { Injectable } from '@nestjs/common';
import { Database } from '../../database/database.js';
import type { User } from '../../database/entities/user.entity.js';
import type { OwnerContext } from '../../http/viewer.js';
import { ChannelsRepository } from '../../store/channels.repository.js';
import { UsersRepository } from '../../store/users.repository.js';
import { UsersService } from '../../users/users.service.js';
import { ApiTokensRepository } from '../api-tokens/api-tokens.repository.js';
import type { RegistrationDto } from '../auth.dto.js';
import { hashNewPassword } from '../passwords.js';
import { SecondFactorsRepository } from '../second-factor/second-factors.repository.js';
import { SessionsRepository } from '../sessions/sessions.repository.js';
import { IdentitiesRepository } from '../single-sign-on/identities.repository.js';

interface Reset {
  hadSingleSignOn: boolean;
  hasSecondFactor: boolean;
}

/** What an operator can do to accounts. No route leads here. */
@Injectable()
export class OperatorService {
  constructor(
    private readonly database: Database,
    private readonly usersService: UsersService,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly apiTokens: ApiTokensRepository,
    private readonly channels: ChannelsRepository,
    private readonly secondFactors: SecondFactorsRepository,
    private readonly identities: IdentitiesRepository,
  ) {}

  /** Also while registration is closed. */
  async createAccount({ password, ...fields }: RegistrationDto): Promise<User> {
    const passwordHash = await hashNewPassword(password, fields.username);
    return this.database.write((manager) =>
      this.usersService.create(manager, { ...fields, passwordHash }),
    );
  }

  /** The account may have been taken over, so every other way in ends. The second factor stays. */
  async resetPassword(user: User, password: string): Promise<Reset> {
    const passwordHash = await hashNewPassword(password, user.username);
    return this.database.writeAs(user, async (ctx) => {
      await this.users.setPassword(ctx, passwordHash);
      await this.endAccess(ctx);
      await this.secondFactors.noteNewPassword(ctx);
      return {
        hadSingleSignOn: await this.identities.delete(ctx),
        hasSecondFactor: (await this.secondFactors.findInForce(ctx)) !== null,
      };
    });
  }

  /** Resolves to whether there was one. A lost phone may be logged in too, so the logins end. */
  removeSecondFactor(user: User): Promise<boolean> {
    return this.database.writeAs(user, async (ctx) => {
      if (!(await this.secondFactors.findInForce(ctx))) return false;
      await this.secondFactors.delete(ctx);
      await this.sessions.deleteAll(ctx, null);
      return true;
    });
  }

  endLogins(user: User): Promise<void> {
    return this.database.writeAs(user, (ctx) => this.endAccess(ctx));
  }

  /** The logins, and the API tokens and channels which any of them could have made. */
  private async endAccess(ctx: OwnerContext): Promise<void> {
    await this.sessions.deleteAll(ctx, null);
    await this.apiTokens.deleteAll(ctx);
    await this.channels.deleteAll(ctx);
  }
}
