import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { describeFailure } from '../../common/config/describe-failure.js';
import { Settings } from '../../common/config/settings.js';
import type { Destination } from '../../database/backup/backup.js';
import { removeAbandonedScratch } from '../../database/backup/scratch.js';
import { Database } from '../../database/database.js';
import type { BackupSchedule } from '../../database/entities/backup-schedule.entity.js';
import { MINUTE, timestamp } from '../../common/time/day.js';
import { backUpInOwnProcess } from './back-up-in-own-process.js';
import { BackupFolder } from './backup-folder.js';
import { backupIsDue } from './backup-is-due.js';
import { BackupScheduleRepository } from './backup-schedule.repository.js';

/** A timer for the whole day would be late after the machine has slept. */
const CHECK_EVERY_MS = MINUTE;
const CLAIM_MS = 2 * MINUTE;
const RETRY_AFTER_MS = 15 * MINUTE;

type BackupSettings = NonNullable<Settings['backups']>;

/** BACKUP_DIR. Whichever replica first finds that a backup is due claims it, and makes it. */
@Injectable()
export class DailyBackups implements OnModuleDestroy {
  /** In this process. */
  failures = 0;
  /** By any replica, as of the last check. */
  lastBackupAt: string | null = null;

  private readonly logger = new Logger(DailyBackups.name);
  private readonly stopping = new AbortController();
  private timer: NodeJS.Timeout | undefined;
  private underWay: Promise<void> | undefined;
  private retryAt = 0;
  private mustLookInFolder = false;

  constructor(
    private readonly database: Database,
    private readonly schedule: BackupScheduleRepository,
    private readonly settings: Settings,
  ) {}

  /** Only a server calls this. A command must not start a backup. */
  start(): void {
    if (!this.settings.backups) return;
    // With MySQL, today's backup may be in another replica's folder.
    this.mustLookInFolder = this.settings.database.dialect === 'sqlite';
    void this.check();
    this.timer = setInterval(() => void this.check(), CHECK_EVERY_MS).unref();
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    this.stopping.abort();
    await this.underWay;
  }

  /** Makes a backup if one is due. Never fails. */
  check(): Promise<void> {
    const { backups } = this.settings;
    const mayBeDue = backupIsDue({ lastBackupAt: this.lastBackupAt, claimedUntil: null });
    if (!backups || !mayBeDue || Date.now() < this.retryAt) return Promise.resolve();
    this.underWay ??= this.backUpIfDue(backups)
      .catch((error: unknown) => {
        if (this.stopping.signal.aborted) return;
        this.failures++;
        this.retryAt = Date.now() + RETRY_AFTER_MS;
        this.logger.error('the daily backup failed', { reason: describeFailure(error) });
      })
      .finally(() => (this.underWay = undefined));
    return this.underWay;
  }

  private async backUpIfDue({ folder: path, keep }: BackupSettings): Promise<void> {
    if (this.mustLookInFolder) await this.forgetLastBackupUnlessIn(path);
    this.mustLookInFolder = false;
    const series = await this.claim();
    if (series === undefined) return;

    const folder = new BackupFolder(path, series, this.settings.backupRecipients);
    const startedAt = timestamp();
    const name = await this.whileClaimed(async () => {
      const made = await folder.add(startedAt, (file) => this.write({ file, folder: path }));
      await this.note({ lastBackupAt: startedAt });
      return made;
    });
    this.lastBackupAt = startedAt;
    await folder.keepOnly(keep, name);
    this.logger.log('made the daily backup', { file: name });
  }

  private async write(destination: Destination): Promise<void> {
    const { dataDir, database, backupRecipients } = this.settings;
    const settings = { dataDir, database, backupRecipients };
    try {
      await backUpInOwnProcess({ settings, destination }, this.stopping.signal);
    } finally {
      // The process cannot tidy up if it was killed, which is also how a stop ends it.
      await removeAbandonedScratch(dataDir);
    }
  }

  /** BACKUP_DIR may have been changed or emptied, or encryption turned on, while the server was off. */
  private forgetLastBackupUnlessIn(path: string): Promise<void> {
    return this.database.write(async (manager) => {
      const { series, lastBackupAt } = await this.schedule.lock(manager);
      const folder = new BackupFolder(path, series, this.settings.backupRecipients);
      if (lastBackupAt === null || folder.has(lastBackupAt)) return;
      await this.schedule.update(manager, { lastBackupAt: null });
    });
  }

  /** Resolves to the series, unless no backup is due or another replica was first. */
  private claim(): Promise<string | undefined> {
    return this.database.write(async (manager) => {
      const schedule = await this.schedule.lock(manager);
      this.lastBackupAt = schedule.lastBackupAt;
      if (!backupIsDue(schedule)) return undefined;
      await this.schedule.update(manager, { claimedUntil: timestamp(CLAIM_MS) });
      return schedule.series;
    });
  }

  private async whileClaimed<T>(work: () => Promise<T>): Promise<T> {
    // A claim that cannot be renewed or given up expires.
    const claimUntil = (claimedUntil: string | null): Promise<void> =>
      this.note({ claimedUntil }).catch(() => undefined);
    const renewal = setInterval(() => void claimUntil(timestamp(CLAIM_MS)), CLAIM_MS / 4).unref();
    try {
      return await work();
    } finally {
      clearInterval(renewal);
      await claimUntil(null);
    }
  }

  private note(changes: Partial<BackupSchedule>): Promise<void> {
    return this.database.write((manager) => this.schedule.update(manager, changes));
  }
}
