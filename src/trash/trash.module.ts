import { Module } from '@nestjs/common';
import { BehaviorsRepositoryModule } from '../store/behaviors-repository.module.js';
import { ChangesModule } from '../store/changes.module.js';
import { EntriesRepositoryModule } from '../store/entries-repository.module.js';
import { FormerNamesModule } from '../store/former-names.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TriggersRepositoryModule } from '../store/triggers-repository.module.js';
import { UsersRepositoryModule } from '../store/users-repository.module.js';
import { BehaviorRestorer } from './behavior-restorer.js';
import { CopiesRepository } from './copies.repository.js';
import { EntryCopies } from './entry-copies.js';
import { MarksKeeper } from '../store/trash/marks-keeper.js';
import { MarksRepository } from '../store/trash/marks.repository.js';
import { NameKeeper } from '../store/trash/name-keeper.js';
import { TrashKeeper } from '../store/trash/trash-keeper.js';
import { TrashRestorer } from './trash-restorer.js';
import { TrashController } from './trash.controller.js';
import { TrashRepository } from '../store/trash/trash.repository.js';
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
