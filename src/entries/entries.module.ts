import { Module } from '@nestjs/common';
import { BehaviorsModule } from '../behaviors/behaviors.module.js';
import { ChangesModule } from '../store/changes.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TrashModule } from '../trash/trash.module.js';
import { TriggersModule } from '../triggers/triggers.module.js';
import { EntriesRepositoryModule } from '../store/entries-repository.module.js';
import { EntriesController } from './entries.controller.js';
import { EntriesService } from './entries.service.js';
import { EntryChecker } from './entry-checker.js';
import { IdempotencyRepository } from './idempotency/idempotency.repository.js';
import { NewEntriesService } from './new-entries.service.js';

@Module({
  imports: [
    JournalModule,
    TriggersModule,
    BehaviorsModule,
    EntriesRepositoryModule,
    TrashModule,
    ChangesModule,
  ],
  controllers: [EntriesController],
  providers: [EntriesService, NewEntriesService, EntryChecker, IdempotencyRepository],
  exports: [EntriesRepositoryModule, IdempotencyRepository],
})
export class EntriesModule {}
