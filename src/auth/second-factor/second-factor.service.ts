import { ConflictException, Injectable } from '@nestjs/common';
import { Database } from '../../database/database.js';
import { NotProven } from '../../http/errors/errors.js';
import { notSignedIn, type OwnerContext, type Viewer } from '../../http/viewer.js';
import { UsersRepository } from '../../store/users.repository.js';
import type { ProofDto } from '../account.dto.js';
import type { Client } from '../client.js';
import { PasswordChecker } from '../password-checker.js';
import { SessionsRepository } from '../sessions/sessions.repository.js';
import { LoginThrottle } from '../throttling/login-throttle.js';
import { CodeChecker } from './code-checker.js';
import { hashOfRecoveryCode, newRecoveryCodes } from './recovery-codes.js';
import type {
  ProofWithCodeDto,
  RecoveryCodesDto,
  TotpConfirmationDto,
  TotpRemovalDto,
  TotpSecretDto,
} from './second-factor.dto.js';
import { SecondFactorsRepository } from './second-factors.repository.js';
import { counterOfCode, newTotpSecret, totpUri } from './totp.js';
import { AUTH_MESSAGES } from '../auth.messages.js';

export type TotpSecret = TotpSecretDto & { userId: string };
export type RecoveryCodes = RecoveryCodesDto & { userId: string };

@Injectable()
export class SecondFactorService {
  constructor(
    private readonly database: Database,
    private readonly passwords: PasswordChecker,
    private readonly codes: CodeChecker,
    private readonly throttle: LoginThrottle,
    private readonly users: UsersRepository,
    private readonly secondFactors: SecondFactorsRepository,
    private readonly sessions: SessionsRepository,
  ) {}

  async begin(viewer: Viewer, { password }: ProofDto, client: Client): Promise<TotpSecret> {
    const user = await this.passwords.askAgain(viewer, password, client);
    const secret = newTotpSecret();
    await this.passwords.writeIfPasswordUnchanged(user, async (ctx) => {
      if (await this.secondFactors.findInForce(ctx)) {
        throw new ConflictException(AUTH_MESSAGES.secondFactorExists());
      }
      await this.secondFactors.delete(ctx);
      await this.secondFactors.insertPending(ctx, secret);
    });
    return { userId: viewer.id, secret, uri: totpUri(secret, user.username) };
  }

  async confirm(
    viewer: Viewer,
    input: TotpConfirmationDto,
    client: Client,
  ): Promise<RecoveryCodes> {
    const user = await this.database.readAs(viewer, (ctx) => this.users.findUnlessDeleted(ctx));
    if (!user) throw notSignedIn();
    const codes = await this.throttle.attempt('codes', `${user.id} begun`, client.address, () =>
      this.passwords.writeIfPasswordUnchanged(user, async (ctx) => {
        const pending = await this.secondFactors.findPending(ctx);
        if (!pending) throw new ConflictException(AUTH_MESSAGES.secondFactorNotBegun());
        const lastCounter = counterOfCode(pending, input.code);
        if (lastCounter === undefined) return false;
        await this.secondFactors.update(ctx, { inForce: true, lastCounter });
        if (input.endOtherLogins) await this.sessions.deleteAll(ctx, viewer.sessionId);
        return this.issueRecoveryCodes(ctx);
      }),
    );
    if (!codes) throw new NotProven('code', AUTH_MESSAGES.wrongFirstCode());
    return codes;
  }

  renewRecoveryCodes(
    viewer: Viewer,
    proof: ProofWithCodeDto,
    client: Client,
  ): Promise<RecoveryCodes> {
    return this.withBothFactors(viewer, proof, client, (ctx) => this.issueRecoveryCodes(ctx));
  }

  remove(viewer: Viewer, input: TotpRemovalDto, client: Client): Promise<void> {
    return this.withBothFactors(viewer, input, client, async (ctx) => {
      await this.secondFactors.delete(ctx);
      if (input.endOtherLogins) await this.sessions.deleteAll(ctx, viewer.sessionId);
    });
  }

  private async withBothFactors<T>(
    viewer: Viewer,
    { password, code }: ProofWithCodeDto,
    client: Client,
    work: (ctx: OwnerContext) => Promise<T>,
  ): Promise<T> {
    const user = await this.passwords.askAgain(viewer, password, client);
    return this.codes.withCode(user, code, client, async (ctx) => {
      if (await this.secondFactors.findInForce(ctx)) return work(ctx);
      throw new ConflictException(AUTH_MESSAGES.noSecondFactor());
    });
  }

  private async issueRecoveryCodes(ctx: OwnerContext): Promise<RecoveryCodes> {
    const userId = ctx.viewer.id;
    const recoveryCodes = newRecoveryCodes();
    await this.secondFactors.replaceRecoveryCodes(
      ctx,
      recoveryCodes.map((code) => hashOfRecoveryCode(userId, code)),
    );
    return { userId, recoveryCodes };
  }
}
