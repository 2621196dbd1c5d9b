import { Module } from '@nestjs/common';
import { BehaviorsRepositoryModule } from '../behaviors/behaviors-repository.module.js';
import { EntriesRepositoryModule } from '../entries/entries-repository.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TriggersRepositoryModule } from '../triggers/triggers-repository.module.js';
import { UsersRepositoryModule } from './users-repository.module.js';
import { UsersController } from './users.controller.js';
import { UsersService } from './users.service.js';

@Module({
  imports: [
    JournalModule,
    UsersRepositoryModule,
    TriggersRepositoryModule,
    BehaviorsRepositoryModule,
    EntriesRepositoryModule,
  ],
  controllers: [UsersController],
  providers: [UsersService],
  exports: [UsersService, UsersRepositoryModule],
})
export class UsersModule {}
