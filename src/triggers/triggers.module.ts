import { Module } from '@nestjs/common';
import { JournalModule } from '../journal/journal.module.js';
import { TriggersController } from './triggers.controller.js';
import { TriggersService } from './triggers.service.js';

@Module({
  imports: [JournalModule],
  controllers: [TriggersController],
  providers: [TriggersService],
})
export class TriggersModule {}
