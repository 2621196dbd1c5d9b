import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/settings.js';
import { Database } from '../../database/database.js';
import type { Viewer } from '../../http/viewer.js';
import { UsageRepository } from '../../store/quota/usage.repository.js';
import { BackupScheduleRepository } from './backup-schedule.repository.js';
import type { StorageDto } from './storage.dto.js';

export type StorageReport = StorageDto & { userId: string };

@Injectable()
export class StorageService {
  constructor(
    private readonly database: Database,
    private readonly usage: UsageRepository,
    private readonly schedule: BackupScheduleRepository,
    private readonly settings: Settings,
  ) {}

  /** Measured afresh, since the running count does not go down with a delete. */
  reportFor(viewer: Viewer): Promise<StorageReport> {
    const { quotaBytes, backups } = this.settings;
    return this.database.snapshot(async (manager) => ({
      userId: viewer.id,
      quotaBytes,
      usedBytes: quotaBytes && (await this.usage.measure({ viewer, manager })),
      dailyBackups: backups !== null,
      lastBackupAt: backups && ((await this.schedule.find(manager))?.lastBackupAt ?? null),
    }));
  }
}
