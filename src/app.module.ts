import { type DynamicModule, Module } from '@nestjs/common';
import { AuthModule } from './auth/auth.module.js';
import { BehaviorsModule } from './behaviors/behaviors.module.js';
import { ConfigModule } from './common/config/config.module.js';
import type { Settings } from './common/config/settings.js';
import { DatabaseModule } from './database/database.module.js';
import type { Progress } from './database/migrations/migrate.js';
import { EntriesModule } from './entries/entries.module.js';
import { ExportModule } from './export/export.module.js';
import { HttpModule } from './http/http.module.js';
import { ImportModule } from './import/import.module.js';
import { InsightsModule } from './insights/insights.module.js';
import { OperationsModule } from './operations/operations.module.js';
import { RemindersModule } from './reminders/reminders.module.js';
import { SyncModule } from './sync/sync.module.js';
import { TrashModule } from './trash/trash.module.js';
import { TriggersModule } from './triggers/triggers.module.js';
import { UsersModule } from './users/users.module.js';

@Module({
  // Routes are listed in openapi.json in this order.
  imports: [
    HttpModule,
    AuthModule,
    UsersModule,
    EntriesModule,
    TriggersModule,
    TrashModule,
    BehaviorsModule,
    SyncModule,
    InsightsModule,
    RemindersModule,
    ExportModule,
    ImportModule,
    OperationsModule,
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
