import { Module } from '@nestjs/common';
import { StoreModule } from '../store/store.module.js';
import { BehaviorRestorer } from './behavior-restorer.js';
import { EntryCopies } from './entry-copies.js';
import { TrashRestorer } from './trash-restorer.js';
import { TrashController } from './trash.controller.js';
import { TrashService } from './trash.service.js';
import { TriggerRestorer } from './trigger-restorer.js';

@Module({
  imports: [StoreModule],
  controllers: [TrashController],
  providers: [TrashService, TrashRestorer, TriggerRestorer, BehaviorRestorer, EntryCopies],
  exports: [TrashService],
})
export class TrashModule {}
