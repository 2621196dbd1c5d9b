import { Module } from '@nestjs/common';
import { BehaviorsModule } from '../../behaviors/behaviors.module.js';
import { ChangesModule } from '../../store/changes.module.js';
import { FormerNamesModule } from '../../store/former-names.module.js';
import { UsersModule } from '../../users/users.module.js';
import { CatalogueRepository } from './catalogue.repository.js';
import { ModerationService } from './moderation.service.js';

@Module({
  imports: [UsersModule, BehaviorsModule, FormerNamesModule, ChangesModule],
  providers: [CatalogueRepository, ModerationService],
})
export class ModerationModule {}
