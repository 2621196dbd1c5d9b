import { Module } from '@nestjs/common';
import { StoreModule } from '../store/store.module.js';
import { EntriesController } from './entries.controller.js';
import { EntriesService } from './entries.service.js';
import { EntryChecker } from './entry-checker.js';
import { IdempotencyRepository } from './idempotency/idempotency.repository.js';
import { NewEntriesService } from './new-entries.service.js';

@Module({
  imports: [StoreModule],
  controllers: [EntriesController],
  providers: [EntriesService, NewEntriesService, EntryChecker, IdempotencyRepository],
  exports: [IdempotencyRepository],
})
export class EntriesModule {}
