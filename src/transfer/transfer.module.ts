import { Module } from '@nestjs/common';
import { BehaviorsModule } from '../behaviors/behaviors.module.js';
import { EntriesModule } from '../entries/entries.module.js';
import { FormerNamesModule } from '../former-names/former-names.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TriggersModule } from '../triggers/triggers.module.js';
import { UsersModule } from '../users/users.module.js';
import { ExportRows } from './export/export-rows.js';
import { ExportService } from './export/export.service.js';
import { ImportService } from './import/import.service.js';
import { DraftWriter } from './import/storing/draft-writer.js';
import { ExtrasWriter } from './import/storing/extras-writer.js';
import { TransferController } from './transfer.controller.js';

@Module({
  imports: [
    JournalModule,
    UsersModule,
    TriggersModule,
    BehaviorsModule,
    EntriesModule,
    FormerNamesModule,
  ],
  controllers: [TransferController],
  providers: [ExportService, ExportRows, ImportService, DraftWriter, ExtrasWriter],
})
export class TransferModule {}
