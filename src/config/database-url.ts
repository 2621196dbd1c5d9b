import { readFileSync } from 'node:fs';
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
const OPTIONS = ['ssl', 'ssl-ca', 'ssl-cert', 'ssl-key'];

// The URL holds a password, so no message quotes any part of it.
function invalid(problem: string): OperatorError {
  return new OperatorError(`DATABASE_URL ${problem}`);
}

export function parseDatabaseUrl(text: string): MysqlLocation {
  if (!URL.canParse(text)) throw invalid(FORM);
  const url = new URL(text);
  const known = url.protocol === 'mysql:' || url.protocol === 'mariadb:';
  if (!known || !url.hostname || url.hash || !/^\/[^/@]+$/.test(url.pathname)) throw invalid(FORM);
  return {
    dialect: 'mysql',
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || 3306),
    user: decode(url.username),
    password: decode(url.password),
    database: decode(url.pathname.slice(1)),
    ssl: parseTls(url.searchParams),
  };
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw invalid(FORM);
  }
}

function parseTls(options: URLSearchParams): TlsOptions | undefined {
  // A mistyped option must not leave the connection in the clear.
  if ([...options.keys()].some((name) => !OPTIONS.includes(name))) {
    throw invalid(`has an unknown option; it takes ${OPTIONS.join(', ')}`);
  }
  const mode = options.get('ssl') ?? (options.size > 0 ? 'true' : 'false');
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
