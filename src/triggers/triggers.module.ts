import { Module } from '@nestjs/common';
import { JournalModule } from '../journal/journal.module.js';
import { StoreModule } from '../store/store.module.js';
import { PlansController } from './plans.controller.js';
import { PlansService } from './plans.service.js';
import { TriggerUpkeepController } from './trigger-upkeep.controller.js';
import { TriggersController } from './triggers.controller.js';
import { TriggersService } from './triggers.service.js';

@Module({
  imports: [StoreModule, JournalModule],
  controllers: [TriggersController, TriggerUpkeepController, PlansController],
  providers: [TriggersService, PlansService],
})
export class TriggersModule {}
