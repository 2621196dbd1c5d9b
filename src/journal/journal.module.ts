import { Module } from '@nestjs/common';
import { JournalWriter } from './journal-writer.js';

@Module({ providers: [JournalWriter], exports: [JournalWriter] })
export class JournalModule {}
