import { Module } from '@nestjs/common';
import { JournalModule } from '../journal/journal.module.js';
import { EntriesController } from './entries.controller.js';
import { EntriesService } from './entries.service.js';

@Module({ imports: [JournalModule], controllers: [EntriesController], providers: [EntriesService] })
export class EntriesModule {}
