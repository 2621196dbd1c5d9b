import { Module } from '@nestjs/common';
import { BehaviorsRepositoryModule } from '../behaviors/behaviors-repository.module.js';
import { ChangesModule } from '../changes/changes.module.js';
import { EntriesRepositoryModule } from '../entries/entries-repository.module.js';
import { FormerNamesModule } from '../former-names/former-names.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TriggersRepositoryModule } from '../triggers/triggers-repository.module.js';
import { UsersRepositoryModule } from '../users/users-repository.module.js';
import { BehaviorRestorer } from './behavior-restorer.js';
import { CopiesRepository } from './copies.repository.js';
import { EntryCopies } from './entry-copies.js';
import { MarksKeeper } from './marks-keeper.js';
import { MarksRepository } from './marks.repository.js';
import { NameKeeper } from './name-keeper.js';
import { TrashKeeper } from './trash-keeper.js';
import { TrashRestorer } from './trash-restorer.js';
import { TrashController } from './trash.controller.js';
import { TrashRepository } from './trash.repository.js';
import { TrashService } from './trash.service.js';
import { TriggerRestorer } from './trigger-restorer.js';

@Module({
  imports: [
    JournalModule,
    UsersRepositoryModule,
    TriggersRepositoryModule,
    BehaviorsRepositoryModule,
    EntriesRepositoryModule,
    FormerNamesModule,
    ChangesModule,
  ],
  controllers: [TrashController],
  providers: [
    TrashService,
    TrashKeeper,
    TrashRestorer,
    TriggerRestorer,
    BehaviorRestorer,
    NameKeeper,
    MarksKeeper,
    EntryCopies,
    TrashRepository,
    CopiesRepository,
    MarksRepository,
  ],
  exports: [TrashService, TrashKeeper],
})
export class TrashModule {}
