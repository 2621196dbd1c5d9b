import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { flawOfIssuer } from './oidc-settings.js';
import { loadSettings } from './settings.js';

const JWT_SECRET = 'x'.repeat(32);
const OIDC = { OIDC_ISSUER: 'https://id.example', OIDC_CLIENT_ID: 'journal' };

test('the defaults are safe, and a blank setting is an unset one', () => {
  expect(loadSettings({ JWT_SECRET, PORT: '', DATABASE_URL: ' ' })).toMatchObject({
    ...{ port: 3000, host: '127.0.0.1', registration: 'open', rateLimit: 600 },
    ...{
      corsOrigins: [],
      trustProxy: 0,
      logLevel: 'info',
      metrics: null,
      oidc: null,
      quotaBytes: null,
      backups: null,
      backupRecipients: [],
      notifyHosts: [],
      database: { dialect: 'sqlite' },
    },
  });
});

test.each([
  { PORT: '70000' },
  { RATE_LIMIT: '-1' },
  { REGISTRATION: 'maybe' },
  { LOG_LEVEL: 'loud' },
  { CORS_ORIGINS: '*' },
  { TRUST_PROXY: 'everyone' },
  { PUBLIC_URL: 'home.example/journal' },
  { PUBLIC_URL: 'https://u:hunter2@home.example/' },
  { PUBLIC_URL: 'https://home.example/?page=journal' },
  { PUBLIC_URL: 'https://home.example//other.example' },
  { PUBLIC_URL: 'https://home.example/docs' },
  { DATABASE_URL: 'mysql://u:hunter2@db/name?allowPublicKeyRetrieval=yes' },
  { DATABASE_URL: 'mysql://u:hunter2@db/name?serverPublicKey=package.json' },
  { JWT_SECRET: 'hunter2' },
  { QUOTA_MB: '0' },
  { QUOTA_MB: '1GB' },
  { QUOTA_MB: '1,000' },
  { BACKUP_KEEP: '0' },
  { BACKUP_RECIPIENTS: 'hunter2' },
  { BACKUP_RECIPIENTS: ',' },
  { BACKUP_RECIPIENTS: 'ssh-ed25519 hunter2' },
  { BACKUP_RECIPIENTS: 'age1,AGE-SECRET-KEY-1hunter2' },
  { NOTIFY_HOSTS: 'https://ntfy.example' },
  { NOTIFY_HOSTS: 'ntfy.example/hunter2' },
  { NOTIFY_HOSTS: 'u:hunter2@ntfy.example' },
  { NOTIFY_HOSTS: '*.example' },
  { NOTIFY_HOSTS: 'ntfy.example:70000' },
  { NOTIFY_HOSTS: 'none, ntfy.example' },
  { BACKUP_DIR: '~/backups' },
  { OIDC_ISSUER: 'https://id.example' },
  { OIDC_CLIENT_ID: 'journal', OIDC_CLIENT_SECRET: 'hunter2' },
  { OIDC_ISSUER: 'http://id.example', OIDC_CLIENT_ID: 'journal' },
  { OIDC_ISSUER: 'https://u:hunter2@id.example', OIDC_CLIENT_ID: 'journal' },
  { OIDC_ISSUER: 'https://id.example/.well-known/openid-configuration', OIDC_CLIENT_ID: 'journal' },
  { OIDC_AUTH_METHOD: 'hunter2', ...OIDC, OIDC_CLIENT_SECRET: 'hunter2' },
  { OIDC_AUTH_METHOD: 'client_secret_post', ...OIDC },
  { JWT_SECRET_FILE: '/no/such/file' },
  { DATABASE_URL: 'postgres://u:hunter2@db/name' },
  { DATABASE_URL: 'mysql://u:hunter2@db' },
  { DATABASE_URL: 'mysql://u:hunter2%@db/name' },
  { DATABASE_URL: 'mysql://u:hunter2@db/name?sslmode=require' },
])('%j is refused by name, without its value', (env) => {
  const load = () => loadSettings({ JWT_SECRET, ...env });
  expect(load).toThrow(Object.keys(env)[0]);
  expect(load).not.toThrow('hunter2');
});

test.each([
  ['https://home.example', ''],
  [' https://home.example:8443/my/journal/ ', '/my/journal'],
  ['http://nas/tägebuch', '/t%C3%A4gebuch'],
])('PUBLIC_URL %s has the path "%s"', (PUBLIC_URL, basePath) => {
  expect(loadSettings({ JWT_SECRET, PUBLIC_URL }).basePath).toBe(basePath);
});

test.each([
  ['localhost/name', true],
  ['127.0.0.2/name', true],
  ['[::1]/name', true],
  ['localhost/name?allowPublicKeyRetrieval=false', false],
  ['127.0.0.1.example.org/name', false],
  ['db/name', false],
  ['db/name?allowPublicKeyRetrieval=true', true],
])("at %s, fetching MySQL's key is allowed: %s", (address, allowPublicKeyRetrieval) => {
  const { database } = loadSettings({ JWT_SECRET, DATABASE_URL: `mysql://u:p@${address}` });
  expect(database).toMatchObject({ allowPublicKeyRetrieval, ssl: undefined });
});

test('the provider is named after its host, a quota is in millions of bytes, and 14 backups are kept', () => {
  const env = { OIDC_ISSUER: 'https://id.example/o/', OIDC_CLIENT_ID: 'journal', QUOTA_MB: ' 1.5' };
  expect(loadSettings({ JWT_SECRET, ...env, BACKUP_DIR: 'backups' })).toMatchObject({
    oidc: { issuer: 'https://id.example/o/', name: 'id.example' },
    quotaBytes: 1_500_000,
    backups: { folder: join(process.cwd(), 'backups'), keep: 14 },
  });
});

test.each([
  'https://login.microsoftonline.com/common/v2.0',
  'https://login.microsoftonline.com/Organizations/v2.0/',
  'https://login.microsoftonline.com/common',
  'https://login.microsoftonline.com/{tenantid}/v2.0',
  'https://login.microsoftonline.us/organizations/v2.0',
  'https://login.partner.microsoftonline.cn/common/v2.0',
])('%s stands for many tenants, and is refused with the cure', (OIDC_ISSUER) => {
  expect(loadSettings({ JWT_SECRET, ...OIDC, OIDC_ISSUER }).oidc).toBeNull();
  expect(flawOfIssuer({ OIDC_ISSUER })).toMatch(/^OIDC_ISSUER .*Directory \(tenant\) ID/);
});

test.each([
  'https://login.microsoftonline.com/0a1b2c3d-0000-4000-8000-0a1b2c3d4e5f/v2.0',
  'https://login.microsoftonline.com/common.example/v2.0',
  'https://login.microsoftonline.com/consumers/v2.0',
  'https://id.example/common/v2.0',
])('%s is one issuer', (OIDC_ISSUER) => {
  expect(loadSettings({ JWT_SECRET, ...OIDC, OIDC_ISSUER }).oidc?.issuer).toBe(OIDC_ISSUER);
});

test('MySQL needs a given secret', () => {
  expect(() => loadSettings({ DATABASE_URL: 'mysql://u:p@db/name' })).toThrow(
    'JWT_SECRET is required',
  );
});

test('secrets come from files, however they were saved', () => {
  const folder = mkdtempSync(join(tmpdir(), 'habit-journal-test-'));
  writeFileSync(join(folder, 'url'), '\uFEFFmysql://u:p%40ss@[::1]:3307/name?ssl=true\r\n');
  writeFileSync(join(folder, 'secret'), `\uFEFF${JWT_SECRET}\r\n`, 'utf16le');
  const settings = loadSettings({
    DATABASE_URL_FILE: join(folder, 'url'),
    JWT_SECRET_FILE: join(folder, 'secret'),
  });
  rmSync(folder, { recursive: true });
  expect(settings).toMatchObject({
    jwtSecret: JWT_SECRET,
    database: {
      host: '::1',
      port: 3307,
      password: 'p@ss',
      ssl: { rejectUnauthorized: true, verifyIdentity: true },
    },
  });
});
