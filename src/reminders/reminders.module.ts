import { Module } from '@nestjs/common';
import { AuthModule } from '../auth/auth.module.js';
import { InsightsModule } from '../insights/insights.module.js';
import { StoreModule } from '../store/store.module.js';
import { ChannelsController } from './channels/channels.controller.js';
import { ChannelsService } from './channels/channels.service.js';
import { Courier } from './channels/courier.js';
import { PushKeyRepository } from './channels/push-key.repository.js';
import { WebPush } from './channels/web-push.js';
import { RemindersController } from './reminders.controller.js';
import { RemindersService } from './reminders.service.js';
import { BehaviorStanding } from './sending/behavior-standing.js';
import { DeliveriesRepository } from './sending/deliveries.repository.js';
import { DeliveryResults } from './sending/delivery-results.js';
import { MessageComposer } from './sending/message-composer.js';
import { ReminderCounts } from './sending/reminder-counts.js';
import { ReminderQueue } from './sending/reminder-queue.js';
import { ReminderScheduler } from './sending/reminder-scheduler.js';
import { ReminderSender } from './sending/reminder-sender.js';

@Module({
  imports: [StoreModule, AuthModule, InsightsModule],
  controllers: [RemindersController, ChannelsController],
  providers: [
    RemindersService,
    ChannelsService,
    Courier,
    PushKeyRepository,
    WebPush,
    DeliveriesRepository,
    DeliveryResults,
    BehaviorStanding,
    MessageComposer,
    ReminderCounts,
    ReminderQueue,
    ReminderScheduler,
    ReminderSender,
  ],
})
export class RemindersModule {}
