import { createServer, type Server } from 'node:http';
import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { afterEachRequest } from '../../http/middleware/middleware.js';

interface BackupState {
  failures: number;
  lastBackupAt: string | null;
}

type ReminderOutcomes = Record<'sent' | 'failed' | 'quiet' | 'late', number>;

/** Prometheus metrics on a port of their own, so that the public one never shows them. */
export function createMetrics(
  backups: BackupState | null,
  reminders: ReminderOutcomes,
): {
  measure: RequestHandler;
  server: Server;
} {
  const register = new Registry();
  collectDefaultMetrics({ register });
  if (backups) addBackupMetrics(register, backups);
  addReminderMetrics(register, reminders);
  const durations = new Histogram({
    name: 'http_request_duration_seconds',
    help: 'Time from the start of a request to the end of its answer',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 5, 30],
    registers: [register],
  });
  return {
    measure: afterEachRequest(({ method, route, status, ms }) => {
      durations.observe({ method, route, status }, ms / 1000);
    }),
    server: createServer((request, response) => {
      if (request.url !== '/metrics') {
        response.writeHead(404).end();
        return;
      }
      register.metrics().then(
        (text) => response.writeHead(200, { 'Content-Type': register.contentType }).end(text),
        () => response.writeHead(500).end(),
      );
    }),
  };
}

function addBackupMetrics(register: Registry, backups: BackupState): void {
  new Gauge({
    name: 'backup_last_success_timestamp_seconds',
    help: 'When the last verified daily backup began, on any replica. 0 if there is none',
    registers: [register],
    collect(): void {
      this.set(backups.lastBackupAt ? Date.parse(backups.lastBackupAt) / 1000 : 0);
    },
  });
  new Counter({
    name: 'backup_failures_total',
    help: 'Attempts at the daily backup that failed in this process',
    registers: [register],
    collect(): void {
      this.reset();
      this.inc(backups.failures);
    },
  });
}

function addReminderMetrics(register: Registry, reminders: ReminderOutcomes): void {
  new Counter({
    name: 'reminders_total',
    help: 'Messages that were sent or failed, and reminders that stayed quiet or were too late, in this process',
    labelNames: ['outcome'],
    registers: [register],
    collect(): void {
      this.reset();
      for (const [outcome, count] of Object.entries(reminders)) this.inc({ outcome }, count);
    },
  });
}
