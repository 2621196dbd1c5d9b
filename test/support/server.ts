import type { Type } from '@nestjs/common';
import passport from 'passport';
import { DataSource } from 'typeorm';
import type { Env } from '../../scripts/built-server.js';
import { startServer } from '../../src/app.js';
import { AppModule } from '../../src/app.module.js';
import { JwtStrategy } from '../../src/auth/sessions/jwt.strategy.js';
import { PinoLogger } from '../../src/common/config/pino-logger.js';
import { loadSettings } from '../../src/common/config/settings.js';
import { ReminderScheduler } from '../../src/reminders/sending/reminder-scheduler.js';
import { Client, register } from './client.js';
import { afterwards, newStorage } from './storage.js';

/** Passport has one "jwt" strategy for a whole process, and tests run several servers in one. */
const strategies = new WeakMap<object, JwtStrategy>();
const strategyOfTheRequestsServer = {
  authenticate(request: any, options: unknown) {
    Object.assign(Object.create(strategies.get(request.app)!), this).authenticate(request, options);
  },
};

/** Nest has one logger for a whole process, so a server's log also has the lines of those beside it. */
const logs = new Set<string[]>();
const everyLog = {
  write(line: string) {
    // @nestjs/typeorm warns of a second application in one process, which only tests have.
    if (line.includes('DataSourceNameRegistry')) return;
    for (const log of logs) log.push(line);
  },
};

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** The real application, in this process so that tests can watch its SQL and its log. */
export async function startTestServer(env: Env = {}, given?: Env, modules: Type[] = []) {
  const storage = given ?? (await newStorage());
  const settings = loadSettings({ ...storage, PORT: '0', ...env });
  const logged: string[] = [];
  logs.add(logged);
  const root = AppModule.forRoot(settings);
  root.imports!.push(...modules);
  const running = await startServer(settings, new PinoLogger(settings.logLevel, everyLog), root);
  strategies.set(running.app.getHttpAdapter().getInstance(), running.app.get(JwtStrategy));
  passport.use('jwt', strategyOfTheRequestsServer);
  let stopped: Promise<void> | undefined;
  const stop = () => (stopped ??= running.stop());
  afterwards(stop);
  // Its look at each full minute would be among a test's queries. Tests of reminders call it themselves.
  await running.app.get(ReminderScheduler).stop();

  let recorded: { sql: string; values: unknown[] }[] | undefined;
  running.app.get(DataSource).logger.logQuery = (sql, values) =>
    recorded?.push({ sql, values: (values as unknown[] | undefined) ?? [] });

  return {
    ...running,
    stop,
    storage,
    settings,
    logged,
    anonymous: new Client(running.url),
    register: (fields?: object) => register(running.url, fields),
    /** The statements that read or write rows while the action runs. */
    async queriesOf(action: (soFar: unknown[]) => Promise<unknown>) {
      const queries = (recorded = []) as NonNullable<typeof recorded>;
      await action(queries);
      recorded = undefined;
      return queries.filter(({ sql }) =>
        /^\s*(SELECT(?! CONNECTION_ID)|INSERT|UPDATE|DELETE)/.test(sql),
      );
    },
  };
}

/** One server for all the tests of a file. */
export function useServer(env: Env = {}): TestServer {
  const server = {} as TestServer;
  beforeAll(async () => {
    Object.assign(server, await startTestServer(env));
  });
  return server;
}
