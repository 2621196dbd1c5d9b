import { Module } from '@nestjs/common';
import { BehaviorsModule } from '../behaviors/behaviors.module.js';
import { EntriesModule } from '../entries/entries.module.js';
import { FormerNamesModule } from '../store/former-names.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TriggersModule } from '../triggers/triggers.module.js';
import { UsersModule } from '../users/users.module.js';
import { ExportRows } from '../export/export-rows.js';
import { ExportService } from '../export/export.service.js';
import { ImportUndoer } from '../import/history/import-undoer.js';
import { ImportsController } from '../import/history/imports.controller.js';
import { ImportsRepository } from '../import/history/imports.repository.js';
import { ImportsService } from '../import/history/imports.service.js';
import { ImportService } from '../import/import.service.js';
import { DraftWriter } from '../import/storing/draft-writer.js';
import { ExtrasWriter } from '../import/storing/extras-writer.js';
import { MoodFiller } from '../import/storing/mood-filler.js';
import { ParentMatcher } from '../import/storing/parent-matcher.js';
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
  controllers: [TransferController, ImportsController],
  providers: [
    ExportService,
    ExportRows,
    ImportService,
    DraftWriter,
    ParentMatcher,
    ExtrasWriter,
    MoodFiller,
    ImportsService,
    ImportsRepository,
    ImportUndoer,
  ],
})
export class TransferModule {}
