import { generateKeyPairSync, privateDecrypt, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { sql } from '../../scripts/mariadb.js';
import { waitFor } from '../../scripts/processes.js';
import { command } from '../support/command.js';
import { startTestServer } from '../support/server.js';
import { afterwards, newFolder, newStorage } from '../support/storage.js';
import { forward, startRelay } from './relay.js';

const PASSWORD = 'hunter2';
const keys = generateKeyPairSync('rsa', { modulusLength: 2048 });
const PUBLIC_KEY = keys.publicKey.export({ type: 'spki', format: 'pem' });
const [AUTH_SWITCH, MORE_DATA, KEY_REQUEST, FROM_CACHE, FULL_LOGIN] = [0xfe, 1, 2, 3, 4];

async function readPacket(socket: Socket): Promise<Buffer> {
  const read = async (size: number): Promise<Buffer> => {
    for (;;) {
      const bytes = socket.read(size);
      if (bytes) return bytes;
      await once(socket, 'readable');
    }
  };
  return read((await read(4)).readUIntLE(0, 3));
}

function writePacket(socket: Socket, sequence: number, ...parts: (Buffer | string | number)[]) {
  const payload = Buffer.concat(
    parts.map((part) => (typeof part === 'number' ? Buffer.of(part) : Buffer.from(part))),
  );
  const header = Buffer.from([0, 0, 0, sequence]);
  header.writeUIntLE(payload.length, 0, 3);
  socket.write(Buffer.concat([header, payload]));
}

/** Holds back the database's "OK" until the client has been through caching_sha2_password. */
async function mysql8({ cacheIsWarm }: { cacheIsWarm: boolean }) {
  const storage = await newStorage();
  const [admin, url] = [process.env.TEST_DATABASE_URL!, new URL(storage.DATABASE_URL!)];
  [url.username, url.password] = [`u${randomBytes(6).toString('hex')}`, PASSWORD];
  const accounts = ['localhost', '%'].map((host) => `'${url.username}'@'${host}'`);
  for (const account of accounts) {
    await sql(
      admin,
      `CREATE USER ${account} IDENTIFIED BY '${PASSWORD}'; GRANT ALL ON ${url.pathname.slice(1)}.* TO ${account}`,
    );
  }
  afterwards(() => sql(admin, `DROP USER ${accounts.join()}`));

  const state = { cacheIsWarm, keysSent: 0 };
  const logIn = async (client: Socket, database: Socket) => {
    writePacket(client, 0, await readPacket(database));
    writePacket(database, 1, await readPacket(client));
    const ok = await readPacket(database);
    const nonce = Buffer.from(randomBytes(10).toString('hex'));
    writePacket(client, 2, AUTH_SWITCH, 'caching_sha2_password\0', nonce, 0);
    await readPacket(client);
    writePacket(client, 4, MORE_DATA, state.cacheIsWarm ? FROM_CACHE : FULL_LOGIN);
    let sequence = 5;
    if (!state.cacheIsWarm) {
      let encrypted = await readPacket(client);
      if (encrypted.equals(Buffer.of(KEY_REQUEST))) {
        state.keysSent++;
        writePacket(client, 6, MORE_DATA, PUBLIC_KEY);
        [encrypted, sequence] = [await readPacket(client), 7];
      }
      const plain = privateDecrypt(keys.privateKey, encrypted).map(
        (byte, at) => byte ^ nonce[at % 20]!,
      );
      if (plain.toString() !== `${PASSWORD}\0`) throw new Error('Wrong password');
      state.cacheIsWarm = true;
      sequence++;
    }
    writePacket(client, sequence, ok);
    forward(client, database);
  };
  const relay = await startRelay(url.href, (client, database) => {
    logIn(client, database).catch(() => client.destroy());
  });
  const restart = () => {
    state.cacheIsWarm = false;
    relay.cut();
  };
  const settings = (options: string) => ({ ...storage, DATABASE_URL: relay.url + options });
  return { state, restart, settings };
}

async function expectToOutliveARestart(
  database: Awaited<ReturnType<typeof mysql8>>,
  options: string,
) {
  const server = await startTestServer({}, database.settings(options));
  const user = await server.register();
  database.restart();
  await waitFor('readiness', async () => (await user.status('GET', '/health/ready')) === 200, 10);
  await user.log();
  expect(server.logged.join()).not.toContain('"warn"');
}

test.each(['', '?allowPublicKeyRetrieval=true'])(
  'on loopback (with "%s") it fetches the key, also after a restart',
  async (options) => {
    const database = await mysql8({ cacheIsWarm: false });
    await expectToOutliveARestart(database, options);
    expect(database.state.keysSent).toBeGreaterThanOrEqual(2);
  },
);

// What any host but loopback gets by default.
const NO_FETCHING = '?allowPublicKeyRetrieval=false';

test('with serverPublicKey it needs to fetch nothing', async () => {
  const database = await mysql8({ cacheIsWarm: false });
  const file = join(await newFolder(), 'public_key.pem');
  writeFileSync(file, PUBLIC_KEY);
  await expectToOutliveARestart(database, `${NO_FETCHING}&serverPublicKey=${file}`);
  expect(database.state.keysSent).toBe(0);
});

test('without a way to the key, the start fails with the three remedies', async () => {
  const { settings } = await mysql8({ cacheIsWarm: false });
  expect(await command(settings(NO_FETCHING), [])).toEqual({
    code: 1,
    output: expect.stringMatching(
      /^habit-journal: .*PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED.*ssl=true.*serverPublicKey.*allowPublicKeyRetrieval=true\n$/,
    ),
  });
});

test('a start that only the warm cache lets in is warned of the next restart', async () => {
  const { settings } = await mysql8({ cacheIsWarm: true });
  const { logged } = await startTestServer({}, settings(NO_FETCHING));
  expect(logged.join()).toMatch(/"warn".*next restart.*serverPublicKey/);
});
