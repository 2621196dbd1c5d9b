import { type DynamicModule, Module } from '@nestjs/common';
import { AuthModule } from './auth/auth.module.js';
import { BehaviorsModule } from './behaviors/behaviors.module.js';
import { CleanupModule } from './operations/cleanup/cleanup.module.js';
import { ConfigModule } from './common/config/config.module.js';
import type { Settings } from './common/config/settings.js';
import { DatabaseModule } from './database/database.module.js';
import type { Progress } from './database/migrations/migrate.js';
import { EntriesModule } from './entries/entries.module.js';
import { HealthModule } from './operations/health/health.module.js';
import { HttpModule } from './http/http.module.js';
import { InsightsModule } from './insights/insights.module.js';
import { ModerationModule } from './operations/moderation/moderation.module.js';
import { StorageModule } from './operations/storage/storage.module.js';
import { SyncModule } from './sync/sync.module.js';
import { TransferModule } from './transfer/transfer.module.js';
import { TrashModule } from './trash/trash.module.js';
import { TriggersModule } from './triggers/triggers.module.js';
import { UsersModule } from './users/users.module.js';
import { WebAppModule } from './operations/web-app/web-app.module.js';

@Module({
  imports: [
    HttpModule,
    AuthModule,
    UsersModule,
    EntriesModule,
    TriggersModule,
    BehaviorsModule,
    TrashModule,
    SyncModule,
    InsightsModule,
    TransferModule,
    ModerationModule,
    CleanupModule,
    StorageModule,
    HealthModule,
    WebAppModule,
  ],
})
export class AppModule {
  static forRoot(settings: Settings, report?: Progress): DynamicModule {
    const imports = [
      ConfigModule.forRoot(settings),
      DatabaseModule.forRoot(settings.database, report),
    ];
    return { module: AppModule, imports };
  }
}
