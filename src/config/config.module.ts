import { type DynamicModule, Module } from '@nestjs/common';
import { Log } from './pino-logger.js';
import { Settings } from './settings.js';

@Module({})
export class ConfigModule {
  static forRoot(settings: Settings, log: Log): DynamicModule {
    return {
      module: ConfigModule,
      global: true,
      providers: [
        { provide: Settings, useValue: settings },
        { provide: Log, useValue: log },
      ],
      exports: [Settings, Log],
    };
  }
}
