import { join, resolve } from 'node:path';
import ipaddr from 'ipaddr.js';
import { parseRecipients } from './backup-recipients.js';
import { loadOrCreateSecret } from './data-dir.js';
import { type DatabaseLocation, parseDatabaseUrl } from './database-url.js';
import {
  type Environment,
  list,
  oneOf,
  secret,
  wholeNumber,
  withoutBlanks,
} from './environment.js';
import { type NotifyHosts, parseNotifyHosts } from './notify-hosts.js';
import { loadOidcSettings, type OidcSettings } from './oidc-settings.js';
import { OperatorError } from './operator-error.js';

const LOG_LEVELS = ['fatal', 'error', 'warn', 'info', 'debug', 'trace', 'silent'] as const;
const PROXY_RANGES = ['loopback', 'linklocal', 'uniquelocal'];
const MIN_SECRET_BYTES = 32;
export const MB = 1_000_000;

/** A class, not an interface, so that it can be an injection token. */
export abstract class Settings {
  abstract readonly port: number;
  abstract readonly host: string;
  /** The path of PUBLIC_URL, such as `/journal`. Empty at the root. */
  abstract readonly basePath: string;
  abstract readonly publicOrigin: string | null;
  abstract readonly dataDir: string;
  abstract readonly database: DatabaseLocation;
  abstract readonly jwtSecret: string;
  abstract readonly registration: 'open' | 'closed';
  abstract readonly rateLimit: number;
  abstract readonly corsOrigins: string[];
  abstract readonly trustProxy: number | string[];
  abstract readonly logLevel: (typeof LOG_LEVELS)[number];
  abstract readonly metrics: { host: string; port: number } | null;
  abstract readonly oidc: OidcSettings | null;
  abstract readonly quotaBytes: number | null;
  abstract readonly backups: { folder: string; keep: number } | null;
  abstract readonly backupRecipients: string[];
  abstract readonly notifyHosts: NotifyHosts;
}

/** What a backup and a restore need. */
export type StorageSettings = Pick<Settings, 'dataDir' | 'database' | 'backupRecipients'>;

function dataDirOf(environment: Environment): string {
  return resolve(withoutBlanks(environment).DATA_DIR ?? 'data');
}

/** For work on the database alone, which needs no signing secret. */
export function loadDatabaseLocation(environment: Environment): DatabaseLocation {
  const env = withoutBlanks(environment);
  const url = secret(env, 'DATABASE_URL');
  if (url) return parseDatabaseUrl(url);
  return { dialect: 'sqlite', file: join(dataDirOf(env), 'journal.sqlite') };
}

export function loadStorageSettings(environment: Environment): StorageSettings {
  return {
    dataDir: dataDirOf(environment),
    database: loadDatabaseLocation(environment),
    backupRecipients: parseRecipients(withoutBlanks(environment).BACKUP_RECIPIENTS),
  };
}

export function loadSettings(environment: Environment): Settings {
  const env = withoutBlanks(environment);
  const storage = loadStorageSettings(env);
  const metricsPort = wholeNumber(env, 'METRICS_PORT', 65_535);
  return {
    port: wholeNumber(env, 'PORT', 65_535) ?? 3000,
    host: env.HOST?.trim() ?? '127.0.0.1',
    basePath: basePathOf(env.PUBLIC_URL),
    publicOrigin: env.PUBLIC_URL === undefined ? null : new URL(env.PUBLIC_URL).origin,
    ...storage,
    registration: oneOf(env, 'REGISTRATION', ['open', 'closed']) ?? 'open',
    rateLimit: wholeNumber(env, 'RATE_LIMIT', 1_000_000_000) ?? 600,
    corsOrigins: list(env.CORS_ORIGINS).map(origin),
    trustProxy: trustedProxies(env.TRUST_PROXY),
    logLevel: oneOf(env, 'LOG_LEVEL', LOG_LEVELS) ?? 'info',
    metrics:
      metricsPort === undefined
        ? null
        : { host: env.METRICS_HOST?.trim() ?? '127.0.0.1', port: metricsPort },
    oidc: loadOidcSettings(env),
    quotaBytes: quotaBytes(env.QUOTA_MB),
    backups: dailyBackups(env),
    notifyHosts: parseNotifyHosts(env.NOTIFY_HOSTS),
    jwtSecret: jwtSecret(env, storage),
  };
}

function jwtSecret(env: Environment, { database, dataDir }: StorageSettings): string {
  const given = secret(env, 'JWT_SECRET');
  if (given === undefined && database.dialect === 'mysql') {
    throw new OperatorError('JWT_SECRET is required with DATABASE_URL, so that replicas share it');
  }
  const value = given ?? loadOrCreateSecret(dataDir);
  if (Buffer.byteLength(value) < MIN_SECRET_BYTES) {
    const source = given === undefined ? 'The file jwt-secret in DATA_DIR' : 'JWT_SECRET';
    throw new OperatorError(`${source} must hold at least ${MIN_SECRET_BYTES} bytes`);
  }
  return value;
}

function quotaBytes(megabytes: string | undefined): number | null {
  if (megabytes === undefined) return null;
  const bytes = /^\d{1,9}(\.\d+)?$/.test(megabytes.trim()) ? Math.round(Number(megabytes) * MB) : 0;
  if (bytes > 0) return bytes;
  throw new OperatorError(
    'QUOTA_MB must be a number above 0, such as 500. For no quota, leave it out',
  );
}

function dailyBackups(env: Environment): Settings['backups'] {
  const keep = wholeNumber(env, 'BACKUP_KEEP', 100_000, 1) ?? 14;
  if (env.BACKUP_DIR?.startsWith('~')) {
    throw new OperatorError('BACKUP_DIR must be written out: only a shell knows what ~ stands for');
  }
  return env.BACKUP_DIR === undefined ? null : { folder: resolve(env.BACKUP_DIR), keep };
}

function origin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // Not `url.origin`, which is "null" for app schemes such as capacitor://localhost.
  if (url?.host && !text.includes('*') && url.pathname.length <= 1) {
    return `${url.protocol}//${url.host}`;
  }
  throw new OperatorError('CORS_ORIGINS must list origins such as https://journal.example.org');
}

function basePathOf(publicUrl: string | undefined): string {
  if (publicUrl === undefined) return '';
  const url = URL.canParse(publicUrl) ? new URL(publicUrl) : undefined;
  const path = url?.pathname.replace(/\/+$/, '') ?? '';
  // A link that began with two slashes would lead to another host.
  if (
    !url ||
    !/^https?:$/.test(url.protocol) ||
    url.href !== url.origin + url.pathname ||
    path.includes('//')
  ) {
    throw new OperatorError(
      'PUBLIC_URL must be an address such as https://home.example/journal, with no query or login',
    );
  }
  if (/^\/(docs|api\/v1)(\/|$)/i.test(path)) {
    throw new OperatorError(
      "PUBLIC_URL's path must not start with /docs or /api/v1, which are routes",
    );
  }
  return path;
}

function trustedProxies(text: string = '0'): number | string[] {
  const value = text.trim().toLowerCase();
  // Express takes `true` as "believe any client"; one hop is what people mean by it.
  if (value === 'true' || value === 'false') return Number(value === 'true');
  if (/^\d+$/.test(value)) return Number(value);
  const proxies = list(value);
  const isProxy = (item: string): boolean =>
    PROXY_RANGES.includes(item) ||
    ipaddr.isValid(item) ||
    (ipaddr.isValidCIDR(item) && !item.endsWith('/0'));
  if (proxies.every(isProxy)) return proxies;
  throw new OperatorError(
    `TRUST_PROXY must be a number of proxies, or list addresses, subnets or ${PROXY_RANGES.join(', ')}`,
  );
}
