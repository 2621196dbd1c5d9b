import { Injectable } from '@nestjs/common';
import { MoreThan } from 'typeorm';
import { RecoveryCode } from '../../database/entities/recovery-code.entity.js';
import { SecondFactor } from '../../database/entities/second-factor.entity.js';
import type { OwnerContext } from '../../http/viewer.js';
import { HOUR, timestamp } from '../../common/time/day.js';

type Changes = Partial<Pick<SecondFactor, 'inForce' | 'lastCounter' | 'failures'>>;

/** The viewer's authenticator app, and their recovery codes. */
@Injectable()
export class SecondFactorsRepository {
  findInForce({ viewer, manager }: OwnerContext): Promise<SecondFactor | null> {
    return manager.findOneBy(SecondFactor, { userId: viewer.id, inForce: true });
  }

  /** One that was begun within the hour, and waits for its first code. */
  findPending({ viewer, manager }: OwnerContext): Promise<SecondFactor | null> {
    const createdAt = MoreThan(timestamp(-HOUR));
    return manager.findOneBy(SecondFactor, { userId: viewer.id, inForce: false, createdAt });
  }

  async insertPending({ viewer, manager }: OwnerContext, secret: string): Promise<void> {
    await manager.insert(SecondFactor, {
      userId: viewer.id,
      secret,
      createdAt: timestamp(),
      inForce: false,
      lastCounter: 0,
      failures: 0,
    });
  }

  async update({ viewer, manager }: OwnerContext, changes: Changes): Promise<void> {
    await manager.update(SecondFactor, { userId: viewer.id }, changes);
  }

  /** What was begun or guessed with the old password counts no more. */
  async noteNewPassword(ctx: OwnerContext): Promise<void> {
    await ctx.manager.delete(SecondFactor, { userId: ctx.viewer.id, inForce: false });
    await this.update(ctx, { failures: 0 });
  }

  async delete({ viewer, manager }: OwnerContext): Promise<void> {
    await manager.delete(SecondFactor, { userId: viewer.id });
    await manager.delete(RecoveryCode, { userId: viewer.id });
  }

  countRecoveryCodes({ viewer, manager }: OwnerContext): Promise<number> {
    return manager.countBy(RecoveryCode, { userId: viewer.id });
  }

  async replaceRecoveryCodes({ viewer, manager }: OwnerContext, hashes: string[]): Promise<void> {
    await manager.delete(RecoveryCode, { userId: viewer.id });
    await manager.insert(
      RecoveryCode,
      hashes.map((hash) => ({ userId: viewer.id, hash })),
    );
  }

  /** Resolves to whether there was one. */
  async deleteRecoveryCode({ viewer, manager }: OwnerContext, hash: string): Promise<boolean> {
    return Boolean((await manager.delete(RecoveryCode, { userId: viewer.id, hash })).affected);
  }
}
