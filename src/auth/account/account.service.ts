import { Injectable } from '@nestjs/common';
import { Database } from '../../database/database.js';
import { NO_PASSWORD } from '../../database/entities/user.entity.js';
import type { Viewer } from '../../http/viewer.js';
import { UsersRepository } from '../../store/users.repository.js';
import { UsersService } from '../../users/users.service.js';
import type { Client } from '../client.js';
import { PasswordChecker } from '../password-checker.js';
import { hashNewPassword } from '../passwords.js';
import { SecondFactorsRepository } from '../second-factor/second-factors.repository.js';
import { SessionsRepository } from '../sessions/sessions.repository.js';
import { IdentitiesRepository } from '../single-sign-on/identities.repository.js';
import type { PasswordChangeDto, ProofDto, SecurityDto } from '../account.dto.js';

export type Security = SecurityDto & { userId: string };

@Injectable()
export class AccountService {
  constructor(
    private readonly database: Database,
    private readonly passwords: PasswordChecker,
    private readonly usersService: UsersService,
    private readonly users: UsersRepository,
    private readonly sessions: SessionsRepository,
    private readonly secondFactors: SecondFactorsRepository,
    private readonly identities: IdentitiesRepository,
  ) {}

  securityOf(viewer: Viewer): Promise<Security> {
    return this.database.snapshotAs(viewer, async (ctx) => {
      const user = await this.users.findUnlessDeleted(ctx);
      return {
        userId: viewer.id,
        hasPassword: user?.passwordHash !== NO_PASSWORD,
        hasSecondFactor: (await this.secondFactors.findInForce(ctx)) !== null,
        recoveryCodesLeft: await this.secondFactors.countRecoveryCodes(ctx),
        hasSingleSignOn: await this.identities.exists(ctx),
        confirmed: await this.sessions.isConfirmed(ctx, viewer.sessionId),
      };
    });
  }

  async changePassword(viewer: Viewer, change: PasswordChangeDto, client: Client): Promise<void> {
    const { currentPassword, newPassword } = change;
    const user = await this.passwords.askAgain(viewer, currentPassword, client, 'currentPassword');
    const passwordHash = await hashNewPassword(newPassword, user.username, 'newPassword');
    await this.passwords.writeIfPasswordUnchanged(user, async (ctx) => {
      await this.users.setPassword(ctx, passwordHash);
      await this.sessions.deleteAll(ctx, viewer.sessionId);
      await this.secondFactors.noteNewPassword(ctx);
    });
  }

  async remove(viewer: Viewer, { password }: ProofDto, client: Client): Promise<void> {
    await this.usersService.remove(await this.passwords.askAgain(viewer, password, client));
  }
}
