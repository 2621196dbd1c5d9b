import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { SessionsRepository } from '../../auth/sessions/sessions.repository.js';
import { LoginFailuresRepository } from '../../auth/throttling/login-failures.repository.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { Database } from '../../database/database.js';
import { IdempotencyRepository } from '../../entries/idempotency/idempotency.repository.js';
import { MINUTE } from '../../common/time/day.js';
import { TrashService } from '../../trash/trash.service.js';

/** Deletes rows that have expired or are used no more. Any number of replicas may do so at once. */
@Injectable()
export class CleanupService implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger(CleanupService.name);
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly database: Database,
    private readonly sessions: SessionsRepository,
    private readonly loginFailures: LoginFailuresRepository,
    private readonly idempotencyKeys: IdempotencyRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly trash: TrashService,
  ) {}

  onModuleInit(): void {
    this.timer = setInterval(() => void this.logFailure(this.sweep()), 10 * MINUTE).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  async sweep(): Promise<void> {
    for (const repository of [this.sessions, this.idempotencyKeys, this.loginFailures]) {
      await this.database.write((manager) => repository.deleteExpired(manager));
    }
    await this.database.write((manager) => this.behaviors.deleteAbandoned(manager));
    await this.trash.deleteExpired();
  }

  /** For a server's start, since one that is never up for ten minutes would never sweep. */
  sweepTrash(): Promise<void> {
    return this.logFailure(this.trash.deleteExpired());
  }

  private logFailure(sweep: Promise<void>): Promise<void> {
    return sweep.catch((error: unknown) => {
      this.logger.error('could not delete expired rows', error);
    });
  }
}
