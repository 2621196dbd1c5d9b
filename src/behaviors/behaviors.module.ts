import { Module } from '@nestjs/common';
import { EntriesRepositoryModule } from '../entries/entries-repository.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { BehaviorsRepositoryModule } from './behaviors-repository.module.js';
import { BehaviorsController } from './behaviors.controller.js';
import { BehaviorsService } from './behaviors.service.js';

@Module({
  imports: [JournalModule, BehaviorsRepositoryModule, EntriesRepositoryModule],
  controllers: [BehaviorsController],
  providers: [BehaviorsService],
  exports: [BehaviorsRepositoryModule],
})
export class BehaviorsModule {}
