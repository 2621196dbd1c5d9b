import { Module } from '@nestjs/common';
import { EntriesRepositoryModule } from '../store/entries-repository.module.js';
import { FormerNamesModule } from '../store/former-names.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TrashModule } from '../trash/trash.module.js';
import { PlansController } from './plans.controller.js';
import { PlansService } from './plans.service.js';
import { TriggerUpkeepController } from './trigger-upkeep.controller.js';
import { TriggerUpkeepService } from './trigger-upkeep.service.js';
import { TriggersRepositoryModule } from '../store/triggers-repository.module.js';
import { TriggersController } from './triggers.controller.js';
import { TriggersService } from './triggers.service.js';

@Module({
  imports: [
    JournalModule,
    TriggersRepositoryModule,
    EntriesRepositoryModule,
    FormerNamesModule,
    TrashModule,
  ],
  controllers: [TriggersController, TriggerUpkeepController, PlansController],
  providers: [TriggersService, TriggerUpkeepService, PlansService],
  exports: [TriggersRepositoryModule],
})
export class TriggersModule {}
