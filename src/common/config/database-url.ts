import { createPublicKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isLoopback } from './loopback.js';
import { errorCode, OperatorError } from './operator-error.js';

interface SqliteLocation {
  dialect: 'sqlite';
  file: string;
}

export interface MysqlLocation {
  dialect: 'mysql';
  host: string;
  port: number;
  user: string;
  password: string;
  database: string;
  ssl?: TlsOptions;
  /** Without TLS, MySQL 8's login needs the server's key: fetched, or given here. */
  allowPublicKeyRetrieval: boolean;
  serverPublicKey?: string;
}

export type DatabaseLocation = SqliteLocation | MysqlLocation;

interface TlsOptions {
  rejectUnauthorized: boolean;
  verifyIdentity: boolean;
  ca?: string;
  cert?: string;
  key?: string;
}

const FORM = 'must look like mysql://user:password@host:port/name, special characters %-encoded';
const TLS_OPTIONS = ['ssl', 'ssl-ca', 'ssl-cert', 'ssl-key'];
const OPTIONS = [...TLS_OPTIONS, 'allowPublicKeyRetrieval', 'serverPublicKey'];

// The URL holds a password, so no message quotes any part of it.
function invalid(problem: string): OperatorError {
  return new OperatorError(`DATABASE_URL ${problem}`);
}

export function parseDatabaseUrl(text: string): MysqlLocation {
  if (!URL.canParse(text)) throw invalid(FORM);
  const url = new URL(text);
  const known = url.protocol === 'mysql:' || url.protocol === 'mariadb:';
  if (!known || !url.hostname || url.hash || !/^\/[^/@]+$/.test(url.pathname)) throw invalid(FORM);
  const options = url.searchParams;
  // A mistyped option must not leave the connection in the clear.
  if ([...options.keys()].some((name) => !OPTIONS.includes(name))) {
    throw invalid(`has an unknown option; it takes ${OPTIONS.join(', ')}`);
  }
  const host = url.hostname.replace(/^\[|\]$/g, '');
  return {
    dialect: 'mysql',
    host,
    port: Number(url.port || 3306),
    user: decode(url.username),
    password: decode(url.password),
    database: decode(url.pathname.slice(1)),
    ssl: parseTls(options),
    allowPublicKeyRetrieval: mayFetchKey(host, options.get('allowPublicKeyRetrieval')),
    serverPublicKey: readPublicKey(options),
  };
}

/** Someone between us and the server could send their own key, and so read the password. */
function mayFetchKey(host: string, option: string | null): boolean {
  if (option === 'true' || option === 'false') return option === 'true';
  if (option !== null) throw invalid('option allowPublicKeyRetrieval must be true or false');
  return isLoopback(host);
}

function readPublicKey(options: URLSearchParams): string | undefined {
  const pem = readPem(options, 'serverPublicKey');
  try {
    // Checked now, since it is not used until the database restarts.
    if (pem !== undefined) createPublicKey(pem);
  } catch {
    throw invalid('option serverPublicKey names a file that holds no public key');
  }
  return pem;
}

/** For messages after a successful login, when no part can be a misplaced password. */
export function describeLocation(location: DatabaseLocation): string {
  if (location.dialect === 'sqlite') return location.file;
  return `the database ${location.database} on ${location.host}:${location.port}`;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw invalid(FORM);
  }
}

function parseTls(options: URLSearchParams): TlsOptions | undefined {
  const mode =
    options.get('ssl') ?? (TLS_OPTIONS.some((name) => options.has(name)) ? 'true' : 'false');
  if (mode === 'false') return undefined;
  if (mode !== 'true' && mode !== 'no-verify') {
    throw invalid('option ssl must be true, no-verify or false');
  }
  return {
    rejectUnauthorized: mode === 'true',
    verifyIdentity: mode === 'true',
    ca: readPem(options, 'ssl-ca'),
    cert: readPem(options, 'ssl-cert'),
    key: readPem(options, 'ssl-key'),
  };
}

function readPem(options: URLSearchParams, name: string): string | undefined {
  const path = options.get(name);
  if (path === null) return undefined;
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw invalid(`option ${name} names a file that cannot be read (${errorCode(error)})`);
  }
}
