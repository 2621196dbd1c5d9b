import { Module } from '@nestjs/common';
import { BehaviorsRepositoryModule } from '../behaviors/behaviors-repository.module.js';
import { ChangesModule } from '../changes/changes.module.js';
import { EntriesRepositoryModule } from '../entries/entries-repository.module.js';
import { FormerNamesModule } from '../former-names/former-names.module.js';
import { TriggersRepositoryModule } from '../triggers/triggers-repository.module.js';
import { UsersRepositoryModule } from '../users/users-repository.module.js';
import { JournalLoader } from './journal-loader.js';
import { JournalWriter } from './journal-writer.js';
import { ParentFinder } from './parent-finder.js';
import { Quota } from './quota/quota.js';
import { UsageRepository } from './quota/usage.repository.js';
import { UseMover } from './use-mover.js';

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
