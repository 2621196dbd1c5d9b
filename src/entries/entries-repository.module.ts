import { Module } from '@nestjs/common';
import { EntriesRepository } from './entries.repository.js';

@Module({ providers: [EntriesRepository], exports: [EntriesRepository] })
export class EntriesRepositoryModule {}
