import { Module } from '@nestjs/common';
import { StoreModule } from '../store/store.module.js';
import { ChannelsController } from './channels/channels.controller.js';
import { ChannelsService } from './channels/channels.service.js';
import { Courier } from './channels/courier.js';
import { PushKeyRepository } from './channels/push-key.repository.js';
import { WebPush } from './channels/web-push.js';
import { RemindersController } from './reminders.controller.js';
import { RemindersService } from './reminders.service.js';

@Module({
  imports: [StoreModule],
  controllers: [RemindersController, ChannelsController],
  providers: [RemindersService, ChannelsService, Courier, PushKeyRepository, WebPush],
})
export class RemindersModule {}
