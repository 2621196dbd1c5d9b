import { Module } from '@nestjs/common';
import { ChangesModule } from './changes.module.js';
import { UsersRepository } from './users.repository.js';

@Module({ imports: [ChangesModule], providers: [UsersRepository], exports: [UsersRepository] })
export class UsersRepositoryModule {}
