import { Injectable } from '@nestjs/common';
import { Database } from '../../database/database.js';
import type { SecondFactor } from '../../database/entities/second-factor.entity.js';
import type { User } from '../../database/entities/user.entity.js';
import { NotProven } from '../../http/errors/errors.js';
import type { OwnerContext } from '../../http/viewer.js';
import type { Client } from '../client.js';
import { PasswordChecker } from '../password-checker.js';
import { LoginThrottle } from '../throttling/login-throttle.js';
import { hashOfRecoveryCode } from './recovery-codes.js';
import { SecondFactorsRepository } from './second-factors.repository.js';
import { counterOfCode } from './totp.js';
import { AUTH_MESSAGES } from '../auth.messages.js';

/** The throttle gives each address a try, and six digits would fall to someone with many. */
const MAX_FAILURES_IN_A_ROW = 100;

function codeRequired(): NotProven {
  return new NotProven('code', AUTH_MESSAGES.codeRequired());
}

function wrongCode({ failures }: SecondFactor): NotProven {
  return new NotProven(
    'code',
    failures < MAX_FAILURES_IN_A_ROW
      ? AUTH_MESSAGES.wrongCode()
      : AUTH_MESSAGES.recoveryCodeRequired(),
  );
}

/** Every check of a second factor goes through here. */
@Injectable()
export class CodeChecker {
  constructor(
    private readonly database: Database,
    private readonly throttle: LoginThrottle,
    private readonly passwords: PasswordChecker,
    private readonly secondFactors: SecondFactorsRepository,
  ) {}

  /** Runs a write for a user who has no second factor, or gives a code for it. That spends the code. */
  async withCode<T>(
    user: User,
    code: string | undefined,
    client: Client,
    work: (ctx: OwnerContext) => Promise<T>,
  ): Promise<T> {
    const factor = await this.database.readAs(user, (ctx) => this.secondFactors.findInForce(ctx));
    if (!factor) {
      return this.passwords.writeIfPasswordUnchanged(user, async (ctx) => {
        // It may have come into force meanwhile.
        if (await this.secondFactors.findInForce(ctx)) throw codeRequired();
        return work(ctx);
      });
    }
    if (!code?.trim()) throw codeRequired();
    // Counted apart from passwords, or each right password would start the count afresh.
    const account = `${user.id} ${user.passwordHash}`;
    const done = await this.throttle.attempt('codes', account, client.address, () =>
      // One transaction, so that a failure of the work does not cost a recovery code.
      this.passwords.writeIfPasswordUnchanged(user, async (ctx) =>
        (await this.spend(ctx, code)) ? { result: await work(ctx) } : false,
      ),
    );
    if (!done) throw wrongCode(factor);
    return done.result;
  }

  /** Under the lock on the user's row, so that a code works once on all replicas together. */
  private async spend(ctx: OwnerContext, code: string): Promise<boolean> {
    const factor = await this.secondFactors.findInForce(ctx);
    if (!factor) return false;
    const counter =
      factor.failures < MAX_FAILURES_IN_A_ROW ? counterOfCode(factor, code) : undefined;
    const isRight =
      counter !== undefined ||
      (await this.secondFactors.deleteRecoveryCode(ctx, hashOfRecoveryCode(ctx.viewer.id, code)));
    // On Galera, where locks do not reach across nodes, two of these writes conflict instead.
    await this.secondFactors.update(ctx, {
      lastCounter: counter ?? factor.lastCounter,
      failures: isRight ? 0 : factor.failures + 1,
    });
    return isRight;
  }
}
