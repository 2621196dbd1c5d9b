import { Module } from '@nestjs/common';
import { StoreModule } from '../store/store.module.js';
import { JournalLoader } from './journal-loader.js';

@Module({
  imports: [StoreModule],
  providers: [JournalLoader],
  exports: [JournalLoader],
})
export class JournalModule {}
