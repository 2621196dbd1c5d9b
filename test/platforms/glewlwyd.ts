import { generateKeyPairSync } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { findProgram, freePort, start, waitFor } from '../../scripts/processes.js';
import { PASSWORD } from '../support/client.js';
import { afterwards, newFolder } from '../support/storage.js';

/** Where Debian's package puts them. */
const MODULES = '/usr/lib/glewlwyd';
const SCHEMA = '/usr/share/dbconfig-common/data/glewlwyd/install/sqlite3';

/** The account that the schema creates. */
const ADMIN = { username: 'admin', password: 'password' };

export type Glewlwyd = Awaited<ReturnType<typeof startGlewlwyd>>;

/** A real provider on loopback, with a new database. `publicUrl` is that of a proxy in front of it. */
export async function startGlewlwyd(publicUrl?: string) {
  const url = await launch(publicUrl);
  const issuer = `${publicUrl ?? url}/api/oidc`;

  async function send(method: string, path: string, body: object, cookie = '') {
    const response = await fetch(`${url}/api${path}`, {
      method,
      headers: { 'content-type': 'application/json', cookie },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
    return response;
  }

  async function logIn(credentials: typeof ADMIN) {
    const { headers } = await send('POST', '/auth', credentials);
    return headers.getSetCookie()[0]!.split(';')[0]!;
  }

  const admin = await logIn(ADMIN);
  const plugin = { module: 'oidc', name: 'oidc', parameters: pluginParameters(issuer) };
  await send('POST', '/mod/plugin', plugin, admin);

  return {
    url,

    /** Resolves to the server's settings for it. */
    async addClient(id: string, secret: string, method: string, redirectUri: string) {
      const client = {
        client_id: id,
        password: secret,
        confidential: true,
        token_endpoint_auth_method: [method],
        authorization_type: ['code'],
        redirect_uri: [redirectUri],
        scope: [],
      };
      await send('POST', '/client', client, admin);
      return { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: id, OIDC_CLIENT_SECRET: secret };
    },

    async addUser(username: string) {
      await send('POST', '/user', { username, password: PASSWORD, scope: ['openid'] }, admin);
    },

    /** Makes the calls of its login page, and resolves to the query that it sends back. */
    async signIn(address: string, username: string) {
      const loginPage = await redirectOf(address);
      const cookie = await logIn({ username, password: PASSWORD });
      const clientId = loginPage.searchParams.get('client_id');
      await send('PUT', `/auth/grant/${clientId}`, { scope: 'openid' }, cookie);
      const onward = `${loginPage.searchParams.get('callback_url')}&g_continue`;
      return (await redirectOf(onward, cookie)).search;
    },
  };
}

async function redirectOf(address: string, cookie = '') {
  const response = await fetch(address, { redirect: 'manual', headers: { cookie } });
  return new URL(response.headers.get('location')!);
}

async function launch(publicUrl?: string) {
  const program = findProgram(['glewlwyd'], 'On Debian: apt install glewlwyd');
  const [folder, port] = [await newFolder(), await freePort()];
  const url = `http://127.0.0.1:${port}`;
  const [database, configuration] = [join(folder, 'glewlwyd.db'), join(folder, 'glewlwyd.conf')];
  new Sqlite(database).exec(`BEGIN; ${await readFile(SCHEMA, 'utf8')} COMMIT;`).close();
  await writeFile(
    configuration,
    `bind_address = "127.0.0.1"
    port = ${port}
    external_url = "${publicUrl ?? url}"
    api_prefix = "api"
    login_url = "login.html"
    cookie_secure = ${publicUrl ? 1 : 0}
    log_mode = "console"
    user_module_path = "${MODULES}/user"
    client_module_path = "${MODULES}/client"
    user_auth_scheme_module_path = "${MODULES}/scheme"
    plugin_module_path = "${MODULES}/plugin"
    database = { type = "sqlite3"; path = "${database}"; }`,
  );
  const server = start(program, ['--config-file', configuration]);
  afterwards(() => server.stop('SIGKILL'));
  await waitFor(
    () => `Glewlwyd: ${server.output()}`,
    () => fetch(`${url}/config`),
  );
  return url;
}

function pluginParameters(issuer: string) {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  return {
    iss: issuer,
    'jwt-type': 'rsa',
    'jwt-key-size': '256',
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: publicKey.export({ type: 'spki', format: 'pem' }),
    'jwks-show': true,
    'auth-type-code-enabled': true,
    'pkce-allowed': true,
    'allowed-scope': ['openid'],
  };
}
