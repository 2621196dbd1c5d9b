import { Module } from '@nestjs/common';
import { TriggersRepository } from './triggers.repository.js';

@Module({ providers: [TriggersRepository], exports: [TriggersRepository] })
export class TriggersRepositoryModule {}
