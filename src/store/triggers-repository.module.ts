import { Module } from '@nestjs/common';
import { ChangesModule } from './changes.module.js';
import { FormerNamesModule } from './former-names.module.js';
import { PlansRepository } from './plans.repository.js';
import { TriggersRepository } from './triggers.repository.js';

@Module({
  imports: [ChangesModule, FormerNamesModule],
  providers: [TriggersRepository, PlansRepository],
  exports: [TriggersRepository, PlansRepository],
})
export class TriggersRepositoryModule {}
