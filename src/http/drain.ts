import type { Server } from 'node:http';
import type { Socket } from 'node:net';

const SHUTDOWN_GRACE_MS = 25_000;

/** Call it before the server listens. The result stops it, once the requests in flight are answered. */
export function drainerOf(server: Server): () => Promise<void> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });

  return async () => {
    // A kept-alive connection that is busy now would otherwise stay open after its answer.
    server.prependListener('request', (_request, response) =>
      response.setHeader('Connection', 'close'),
    );
    const closeIdle = setInterval(() => {
      server.closeIdleConnections();
      // Browsers open some in advance. To Node, one that has sent nothing yet is not idle.
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    }, 50);
    const giveUp = setTimeout(() => {
      server.closeAllConnections();
    }, SHUTDOWN_GRACE_MS);
    await new Promise((resolve) => server.close(resolve));
    clearInterval(closeIdle);
    clearTimeout(giveUp);
  };
}
