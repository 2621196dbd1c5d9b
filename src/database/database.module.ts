import { type BeforeApplicationShutdown, type DynamicModule, Logger, Module } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { TypeOrmModule, type TypeOrmModuleOptions } from '@nestjs/typeorm';
import { DataSource } from 'typeorm';
import type { DatabaseLocation } from '../common/config/database-url.js';
import { Database } from './database.js';
import { InjectionChecker } from './injection-checker.js';
import type { Progress } from './migrations/migrate.js';
import { connectAndMigrate, databaseOver } from './open.js';

function logProgress(step: string): void {
  Logger.log(step, DatabaseModule.name);
}

@Module({})
export class DatabaseModule implements BeforeApplicationShutdown {
  constructor(private readonly database: Database) {}

  static forRoot(location: DatabaseLocation, report: Progress = logProgress): DynamicModule {
    return {
      module: DatabaseModule,
      global: true,
      imports: [
        DiscoveryModule,
        TypeOrmModule.forRootAsync({
          // A wrong setting should stop the start at once, not after ten tries.
          useFactory: (): TypeOrmModuleOptions => ({ toRetry: (): boolean => false }),
          dataSourceFactory: (): Promise<DataSource> => connectAndMigrate(location, report),
        }),
      ],
      providers: [
        InjectionChecker,
        {
          provide: Database,
          inject: [DataSource],
          useFactory: (dataSource: DataSource): Promise<Database> =>
            databaseOver(dataSource, location),
        },
      ],
      exports: [Database],
    };
  }

  // Before TypeORM's own hook, which closes the data source.
  beforeApplicationShutdown(): Promise<void> {
    return this.database.close();
  }
}
