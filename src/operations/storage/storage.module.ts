import { Module } from '@nestjs/common';
import { JournalModule } from '../../journal/journal.module.js';
import { BackupScheduleRepository } from './backup-schedule.repository.js';
import { DailyBackups } from './daily-backups.js';
import { StorageController } from './storage.controller.js';
import { StorageService } from './storage.service.js';

@Module({
  imports: [JournalModule],
  controllers: [StorageController],
  providers: [StorageService, DailyBackups, BackupScheduleRepository],
})
export class StorageModule {}
