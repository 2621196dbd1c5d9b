import { Module } from '@nestjs/common';
import { JournalModule } from '../journal/journal.module.js';
import { BehaviorsController } from './behaviors.controller.js';
import { BehaviorsService } from './behaviors.service.js';
import { ModerationService } from './moderation.service.js';

@Module({
  imports: [JournalModule],
  controllers: [BehaviorsController],
  providers: [BehaviorsService, ModerationService],
})
export class BehaviorsModule {}
