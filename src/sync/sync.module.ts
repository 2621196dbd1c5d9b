import { Module } from '@nestjs/common';
import { BehaviorsModule } from '../behaviors/behaviors.module.js';
import { ChangesModule } from '../store/changes.module.js';
import { EntriesModule } from '../entries/entries.module.js';
import { TriggersModule } from '../triggers/triggers.module.js';
import { SyncController } from './sync.controller.js';
import { SyncService } from './sync.service.js';

@Module({
  imports: [ChangesModule, TriggersModule, BehaviorsModule, EntriesModule],
  controllers: [SyncController],
  providers: [SyncService],
})
export class SyncModule {}
