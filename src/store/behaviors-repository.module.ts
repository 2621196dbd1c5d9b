import { Module } from '@nestjs/common';
import { ChangesModule } from './changes.module.js';
import { FormerNamesModule } from './former-names.module.js';
import { BehaviorsRepository } from './behaviors.repository.js';
import { GoalsRepository } from './goals.repository.js';

@Module({
  imports: [ChangesModule, FormerNamesModule],
  providers: [BehaviorsRepository, GoalsRepository],
  exports: [BehaviorsRepository, GoalsRepository],
})
export class BehaviorsRepositoryModule {}
