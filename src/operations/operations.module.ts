import { Module } from '@nestjs/common';
import { AuthModule } from '../auth/auth.module.js';
import { EntriesModule } from '../entries/entries.module.js';
import { StoreModule } from '../store/store.module.js';
import { TrashModule } from '../trash/trash.module.js';
import { CleanupService } from './cleanup/cleanup.service.js';
import { HealthController } from './health/health.controller.js';
import { CatalogueRepository } from './moderation/catalogue.repository.js';
import { ModerationService } from './moderation/moderation.service.js';
import { BackupScheduleRepository } from './storage/backup-schedule.repository.js';
import { DailyBackups } from './storage/daily-backups.js';
import { StorageController } from './storage/storage.controller.js';
import { StorageService } from './storage/storage.service.js';
import { HomeController } from './web-app/home.controller.js';

@Module({
  imports: [StoreModule, AuthModule, EntriesModule, TrashModule],
  controllers: [StorageController, HealthController, HomeController],
  providers: [
    BackupScheduleRepository,
    CatalogueRepository,
    CleanupService,
    DailyBackups,
    ModerationService,
    StorageService,
  ],
})
export class OperationsModule {}
