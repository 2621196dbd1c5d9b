import { Module } from '@nestjs/common';
import { EntriesRepositoryModule } from '../entries/entries-repository.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TriggersRepositoryModule } from './triggers-repository.module.js';
import { TriggersController } from './triggers.controller.js';
import { TriggersService } from './triggers.service.js';

@Module({
  imports: [JournalModule, TriggersRepositoryModule, EntriesRepositoryModule],
  controllers: [TriggersController],
  providers: [TriggersService],
  exports: [TriggersRepositoryModule],
})
export class TriggersModule {}
