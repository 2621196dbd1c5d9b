import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { afterwards } from '../support/storage.js';

/** Stands between the server and its database. `join` decides what passes on each connection. */
export async function startRelay(
  databaseUrl: string,
  join: (client: Socket, database: Socket) => void,
) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port || 3306) };
  const sockets = new Set<Socket>();
  const listener = createServer((client) => {
    const database = connect(target);
    for (const socket of [client, database])
      sockets.add(socket.setNoDelay().on('error', () => undefined));
    join(client, database);
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const cut = () => {
    sockets.forEach((socket) => socket.destroy());
  };
  afterwards(async () => {
    cut();
    await once(listener.close(), 'close');
  });
  url.host = `127.0.0.1:${(listener.address() as AddressInfo).port}`;
  return { url: url.href, cut };
}

/** Passes bytes, and the end of the connection, both ways for as long as it is open. */
export function forward(client: Socket, database: Socket, isOpen = () => true) {
  for (const [from, to] of [
    [client, database],
    [database, client],
  ] as const) {
    from.on('data', (bytes) => isOpen() && to.write(bytes));
    from.on('close', () => isOpen() && to.destroy()).resume();
  }
}
