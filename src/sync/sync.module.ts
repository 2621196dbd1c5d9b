import { Module } from '@nestjs/common';
import { StoreModule } from '../store/store.module.js';
import { SyncController } from './sync.controller.js';
import { SyncService } from './sync.service.js';

@Module({
  imports: [StoreModule],
  controllers: [SyncController],
  providers: [SyncService],
})
export class SyncModule {}
