import { Module } from '@nestjs/common';
import { JournalModule } from '../journal/journal.module.js';
import { StoreModule } from '../store/store.module.js';
import { BehaviorUpkeepController } from './behavior-upkeep.controller.js';
import { BehaviorsController } from './behaviors.controller.js';
import { BehaviorsService } from './behaviors.service.js';
import { GoalsService } from './goals.service.js';
import { SkipsController } from './skips.controller.js';

@Module({
  imports: [StoreModule, JournalModule],
  controllers: [BehaviorsController, BehaviorUpkeepController, SkipsController],
  providers: [BehaviorsService, GoalsService],
})
export class BehaviorsModule {}
