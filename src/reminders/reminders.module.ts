import { Module } from '@nestjs/common';
import { StoreModule } from '../store/store.module.js';
import { RemindersController } from './reminders.controller.js';
import { RemindersService } from './reminders.service.js';

@Module({
  imports: [StoreModule],
  controllers: [RemindersController],
  providers: [RemindersService],
})
export class RemindersModule {}
