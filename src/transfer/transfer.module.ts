import { Module } from '@nestjs/common';
import { JournalModule } from '../journal/journal.module.js';
import { ExportService } from './export/export.service.js';
import { ImportService } from './import/import.service.js';
import { TransferController } from './transfer.controller.js';

@Module({
  imports: [JournalModule],
  controllers: [TransferController],
  providers: [ExportService, ImportService],
})
export class TransferModule {}
