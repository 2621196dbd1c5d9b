import { Module } from '@nestjs/common';
import { JournalModule } from '../journal/journal.module.js';
import { StoreModule } from '../store/store.module.js';
import { BehaviorUpkeepController } from './behavior-upkeep.controller.js';
import { BehaviorsController } from './behaviors.controller.js';
import { BehaviorsService } from './behaviors.service.js';
import { GoalsService } from './goals.service.js';
import { SkipsController } from './skips.controller.js';
import { UnitsController } from './units.controller.js';
import { UnitsService } from './units.service.js';

@Module({
  imports: [StoreModule, JournalModule],
  controllers: [BehaviorsController, BehaviorUpkeepController, SkipsController, UnitsController],
  providers: [BehaviorsService, GoalsService, UnitsService],
})
export class BehaviorsModule {}
