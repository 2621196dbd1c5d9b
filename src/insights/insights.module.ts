import { Module } from '@nestjs/common';
import { StoreModule } from '../store/store.module.js';
import { GoalFactsLoader } from './goal-facts-loader.js';
import { InsightsController } from './insights.controller.js';
import { InsightsService } from './insights.service.js';
import { RecentController } from './recent/recent.controller.js';
import { RecentService } from './recent/recent.service.js';
import { ReviewController } from './review/review.controller.js';
import { ReviewService } from './review/review.service.js';

@Module({
  imports: [StoreModule],
  controllers: [InsightsController, RecentController, ReviewController],
  providers: [GoalFactsLoader, InsightsService, RecentService, ReviewService],
  exports: [RecentService],
})
export class InsightsModule {}
