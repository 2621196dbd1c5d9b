import { Module } from '@nestjs/common';
import { BehaviorsRepositoryModule } from '../store/behaviors-repository.module.js';
import { ChangesModule } from '../store/changes.module.js';
import { EntriesRepositoryModule } from '../store/entries-repository.module.js';
import { FormerNamesModule } from '../store/former-names.module.js';
import { TriggersRepositoryModule } from '../store/triggers-repository.module.js';
import { UsersRepositoryModule } from '../store/users-repository.module.js';
import { JournalLoader } from './journal-loader.js';
import { JournalWriter } from '../store/journal-writer.js';
import { ParentFinder } from '../store/parent-finder.js';
import { Quota } from '../store/quota/quota.js';
import { UsageRepository } from '../store/quota/usage.repository.js';
import { UseMover } from '../store/use-mover.js';

@Module({
  imports: [
    ChangesModule,
    UsersRepositoryModule,
    TriggersRepositoryModule,
    BehaviorsRepositoryModule,
    EntriesRepositoryModule,
    FormerNamesModule,
  ],
  providers: [JournalLoader, JournalWriter, ParentFinder, Quota, UsageRepository, UseMover],
  exports: [JournalLoader, JournalWriter, ParentFinder, UsageRepository, UseMover],
})
export class JournalModule {}
