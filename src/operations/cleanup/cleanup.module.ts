import { Module } from '@nestjs/common';
import { AuthModule } from '../../auth/auth.module.js';
import { BehaviorsModule } from '../../behaviors/behaviors.module.js';
import { EntriesModule } from '../../entries/entries.module.js';
import { TrashModule } from '../../trash/trash.module.js';
import { CleanupService } from './cleanup.service.js';

@Module({
  imports: [AuthModule, EntriesModule, BehaviorsModule, TrashModule],
  providers: [CleanupService],
})
export class CleanupModule {}
