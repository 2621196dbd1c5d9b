import { Module } from '@nestjs/common';
import { ChangesModule } from './changes.module.js';
import { EntriesRepository } from './entries.repository.js';

@Module({ imports: [ChangesModule], providers: [EntriesRepository], exports: [EntriesRepository] })
export class EntriesRepositoryModule {}
