import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DynamicModule, LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { AppModule } from './app.module.js';
import { CleanupService } from './operations/cleanup/cleanup.service.js';
import { errorCode, OperatorError } from './common/config/operator-error.js';
import type { Settings } from './common/config/settings.js';
import { removeAbandonedScratch } from './database/backup/scratch.js';
import { Database } from './database/database.js';
import { createMetrics } from './operations/health/metrics.js';
import { drainerOf } from './http/drain.js';
import { HttpAdapter } from './http/http-adapter.js';
import { useFallbacks, useMiddleware } from './http/middleware/middleware.js';
import { serveDocs } from './http/openapi/openapi.js';
import { API_PREFIX } from './http/paths.js';
import { DailyBackups } from './operations/storage/daily-backups.js';
import { MINUTE } from './common/time/day.js';
import { serveWebApp } from './operations/web-app/serve-web-app.js';
import { ReminderCounts } from './reminders/sending/reminder-counts.js';
import { ReminderScheduler } from './reminders/sending/reminder-scheduler.js';

const DATABASE_GRACE_MS = 3000;

export interface RunningServer {
  app: NestExpressApplication;
  url: string;
  metricsUrl: string | undefined;
  /** Takes no more requests, finishes those in flight, and closes the database. */
  stop: () => Promise<void>;
}

export async function startServer(
  settings: Settings,
  logger: LoggerService,
  root: DynamicModule = AppModule.forRoot(settings),
): Promise<RunningServer> {
  // A failed start ends in the command's one line, not in an abort. Bodies are read after the guard.
  const options = { logger, abortOnError: false, bodyParser: false };
  const app = await NestFactory.create<NestExpressApplication>(root, new HttpAdapter(), options);
  const backups = app.get(DailyBackups);
  const metrics = settings.metrics && {
    ...settings.metrics,
    ...createMetrics(settings.backups && backups, app.get(ReminderCounts)),
  };
  if (metrics) app.use(metrics.measure);
  useMiddleware(app, settings);
  app.setGlobalPrefix(API_PREFIX, { exclude: ['/', 'health/live', 'health/ready'] });
  serveDocs(app, settings.basePath);
  serveWebApp(app, settings.basePath);

  const server = app.getHttpServer();
  // A proxy must be the one to close an idle connection, or a write can meet a closing socket.
  // Caddy keeps one for two minutes, and Google's load balancers for ten.
  server.keepAliveTimeout = 11 * MINUTE;
  // Long enough for a slow 100 MiB upload.
  server.requestTimeout = 15 * MINUTE;
  const drains = [server, ...(metrics ? [metrics.server] : [])].map(drainerOf);
  const stop = async (): Promise<void> => {
    await Promise.all(drains.map((drain) => drain()));
    // Closing would wait for good on a database that has stopped answering.
    await Promise.race([app.close(), sleep(DATABASE_GRACE_MS, undefined, { ref: false })]);
  };
  try {
    await removeAbandonedScratch(settings.dataDir);
    await app.init();
    useFallbacks(app, settings);
    await app.get(Database).beginServing();
    await app.get(CleanupService).sweepTrash();
    const metricsUrl = metrics ? await listen(metrics.server, metrics, 'METRICS_') : undefined;
    const url = await listen(server, settings, '');
    await app.get(ReminderScheduler).start();
    backups.start();
    return { app, metricsUrl, url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function listen(
  server: Server,
  { host, port }: Pick<Settings, 'host' | 'port'>,
  prefix: string,
): Promise<string> {
  return new Promise((resolve, reject) => {
    server.once('error', (error) => {
      const code = errorCode(error);
      const problem =
        code === 'EADDRINUSE'
          ? `${prefix}PORT ${port} is already in use on ${host}`
          : `Cannot listen on ${prefix}HOST ${host}, ${prefix}PORT ${port} (${code})`;
      reject(new OperatorError(problem));
    });
    server.listen(port, host, () => {
      const name = host.includes(':') ? `[${host}]` : host;
      resolve(`http://${name}:${(server.address() as AddressInfo).port}`);
    });
  });
}
