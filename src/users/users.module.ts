import { Module } from '@nestjs/common';
import { BehaviorsRepositoryModule } from '../store/behaviors-repository.module.js';
import { EntriesRepositoryModule } from '../store/entries-repository.module.js';
import { JournalModule } from '../journal/journal.module.js';
import { TriggersRepositoryModule } from '../store/triggers-repository.module.js';
import { UsersRepositoryModule } from '../store/users-repository.module.js';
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
