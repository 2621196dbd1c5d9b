import { Module } from '@nestjs/common';
import { BehaviorsModule } from '../behaviors/behaviors.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TriggersModule } from '../triggers/triggers.module.js';
import { EntriesRepositoryModule } from './entries-repository.module.js';
import { EntriesController } from './entries.controller.js';
import { EntriesService } from './entries.service.js';
import { EntryParentsService } from './entry-parents.service.js';
import { IdempotencyRepository } from './idempotency/idempotency.repository.js';

@Module({
  imports: [JournalModule, TriggersModule, BehaviorsModule, EntriesRepositoryModule],
  controllers: [EntriesController],
  providers: [EntriesService, EntryParentsService, IdempotencyRepository],
  exports: [EntriesRepositoryModule, IdempotencyRepository],
})
export class EntriesModule {}
