import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuiltServer, type Env, startBuiltServer } from '../scripts/built-server.js';
import { createDatabase } from '../scripts/mariadb.js';
import { loadDatabaseLocation } from '../src/common/config/settings.js';
import type { Database } from '../src/database/database.js';
import { withDatabase } from '../src/database/open.js';
import { type Answer, type Call, jsonOf, send } from './measure.js';
import { type Account, seed } from './seed.js';

const FLOOR = fileURLToPath(new URL('floor.js', import.meta.url));

/** A seeded database with the built server on it. Everything in it ends with its case. */
export class World {
  server!: BuiltServer;
  accounts: Account[] = [];
  private readonly cleanUps: (() => Promise<unknown>)[] = [];
  private env: Env = {};

  /** One user for each size, with that many entries. */
  async build(mariadbUrl: string | undefined, sizes: number[]): Promise<this> {
    await this.makeDatabase(mariadbUrl);
    this.accounts = await seed(this.env, sizes);
    this.server = await this.start();
    return this;
  }

  onEnd(cleanUp: () => Promise<unknown>): void {
    this.cleanUps.unshift(cleanUp);
  }

  async end(): Promise<void> {
    for (const cleanUp of this.cleanUps) await cleanUp();
  }

  startFloor(): Promise<BuiltServer> {
    return this.start([process.execPath, FLOOR]);
  }

  /** On the same database, with further settings. */
  startAnother(settings: Env): Promise<BuiltServer> {
    return this.start(undefined, settings);
  }

  /** So that peak memory is that of what follows. */
  async restart(settings: Env = {}): Promise<void> {
    await this.server.stop();
    this.server = await this.start(undefined, settings);
  }

  /** Beside the server, for rows that would take too long through the API. */
  withDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
    return withDatabase(loadDatabaseLocation(this.env), work);
  }

  /** Undefined on MariaDB. */
  get sqliteFile(): string | undefined {
    const location = loadDatabaseLocation(this.env);
    return location.dialect === 'sqlite' ? location.file : undefined;
  }

  account(user: number): Account {
    return this.accounts[user] as Account;
  }

  call(user: number, path: string, call: Call = {}): Promise<Answer> {
    return send(`${this.server.url}/api/v1${path}`, { ...call, token: this.account(user).token });
  }

  async json<T>(user: number, path: string, call?: Call): Promise<T> {
    return jsonOf(await this.call(user, path, call)) as T;
  }

  private async makeDatabase(mariadbUrl: string | undefined): Promise<void> {
    const folder = await mkdtemp(join(tmpdir(), 'habit-journal-bench-'));
    this.onEnd(() => rm(folder, { recursive: true }));
    const database = mariadbUrl ? await createDatabase(mariadbUrl) : undefined;
    if (database) this.onEnd(database.drop);
    this.env = {
      DATA_DIR: folder,
      DATABASE_URL: database?.url,
      JWT_SECRET: 'bench'.repeat(8),
      RATE_LIMIT: '0',
    };
  }

  private async start(commandLine?: string[], settings: Env = {}): Promise<BuiltServer> {
    const server = await startBuiltServer({ ...this.env, ...settings }, commandLine);
    this.onEnd(server.stop);
    return server;
  }
}

export type NewWorld = (...sizes: number[]) => Promise<World>;
