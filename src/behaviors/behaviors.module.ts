import { Module } from '@nestjs/common';
import { EntriesRepositoryModule } from '../store/entries-repository.module.js';
import { FormerNamesModule } from '../store/former-names.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TrashModule } from '../trash/trash.module.js';
import { TriggersRepositoryModule } from '../store/triggers-repository.module.js';
import { BehaviorUpkeepController } from './behavior-upkeep.controller.js';
import { BehaviorUpkeepService } from './behavior-upkeep.service.js';
import { BehaviorsRepositoryModule } from '../store/behaviors-repository.module.js';
import { BehaviorsController } from './behaviors.controller.js';
import { BehaviorsService } from './behaviors.service.js';
import { GoalsService } from './goals.service.js';
import { SkipsController } from './skips.controller.js';

@Module({
  imports: [
    JournalModule,
    BehaviorsRepositoryModule,
    TriggersRepositoryModule,
    EntriesRepositoryModule,
    FormerNamesModule,
    TrashModule,
  ],
  controllers: [BehaviorsController, BehaviorUpkeepController, SkipsController],
  providers: [BehaviorsService, BehaviorUpkeepService, GoalsService],
  exports: [BehaviorsRepositoryModule, BehaviorUpkeepService],
})
export class BehaviorsModule {}
