import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { LessThan } from 'typeorm';
import { deleteAbandonedBehaviors } from '../behaviors/reliance.js';
import { Database } from '../database/database.js';
import { IdempotencyKey } from '../database/entities/idempotency-key.entity.js';
import { LoginFailure } from '../database/entities/login-failure.entity.js';
import { RefreshToken } from '../database/entities/refresh-token.entity.js';
import { Session } from '../database/entities/session.entity.js';
import { MINUTE, timestamp } from '../time/day.js';

/** Deletes rows that have expired or outlived their use. Any number of replicas may do so at once. */
@Injectable()
export class ExpirySweeper implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger(ExpirySweeper.name);
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly database: Database) {}

  onModuleInit(): void {
    this.timer = setInterval(() => {
      this.sweep().catch((error: unknown) => {
        this.logger.error('could not delete expired rows', error);
      });
    }, 10 * MINUTE).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  async sweep(): Promise<void> {
    const expired = { expiresAt: LessThan(timestamp()) };
    for (const entity of [Session, RefreshToken, IdempotencyKey, LoginFailure]) {
      await this.database.write((manager) => manager.delete(entity, expired));
    }
    await this.database.write((manager) => deleteAbandonedBehaviors(manager));
  }
}
