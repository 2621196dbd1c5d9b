import { Module } from '@nestjs/common';
import { BehaviorsModule } from '../behaviors/behaviors.module.js';
import { EntriesModule } from '../entries/entries.module.js';
import { UsersModule } from '../users/users.module.js';
import { ModerationService } from './moderation.service.js';

@Module({
  imports: [UsersModule, BehaviorsModule, EntriesModule],
  providers: [ModerationService],
})
export class ModerationModule {}
