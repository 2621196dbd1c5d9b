import { Module } from '@nestjs/common';
import { StoreModule } from '../store/store.module.js';
import { ImportUndoer } from './history/import-undoer.js';
import { ImportsController } from './history/imports.controller.js';
import { ImportsRepository } from './history/imports.repository.js';
import { ImportsService } from './history/imports.service.js';
import { TargetFiller } from './history/target-filler.js';
import { ImportController } from './import.controller.js';
import { ImportService } from './import.service.js';
import { DraftWriter } from './storing/draft-writer.js';
import { ExtrasWriter } from './storing/extras-writer.js';
import { EntryFiller } from './history/entry-filler.js';
import { GoalsWriter } from './storing/goals-writer.js';
import { ParentMatcher } from './storing/parent-matcher.js';

@Module({
  imports: [StoreModule],
  controllers: [ImportController, ImportsController],
  providers: [
    ImportService,
    DraftWriter,
    ParentMatcher,
    ExtrasWriter,
    GoalsWriter,
    TargetFiller,
    EntryFiller,
    ImportsService,
    ImportsRepository,
    ImportUndoer,
  ],
})
export class ImportModule {}
