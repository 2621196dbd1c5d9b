import { once } from 'node:events';
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import { afterwards } from './storage.js';

export interface Exchange {
  asked: IncomingMessage;
  answer: ServerResponse;
  /** Sends the request on to the server, and resolves to its answer. */
  forward: () => Promise<{ status: number; headers: IncomingMessage['headers']; body: Buffer }>;
}

export type Condition = (exchange: Exchange) => unknown;

export const up: Condition = async ({ answer, forward }) => {
  const { status, headers, body } = await forward();
  answer.writeHead(status, headers).end(body);
};

export const down: Condition = ({ answer }) => answer.destroy();

export const silent: Condition = () => undefined;

/** The server does what was asked, and nobody hears of it. */
export const losingAnswersTo =
  (method: string): Condition =>
  async (exchange) => {
    const { asked, answer, forward } = exchange;
    if (asked.method !== method || !asked.url!.includes('/entries')) return up(exchange);
    await forward();
    return answer.destroy();
  };

/** The network between a browser and the server, for the faults that a service worker meets too. */
export async function startWire(serverUrl: string) {
  const wire = {
    url: '',
    condition: up,
    /** Mends it, and tells the pages, as their browser would. */
    async reconnect(...pages: Page[]) {
      wire.condition = up;
      await Promise.all(pages.map((page) => page.evaluate(`dispatchEvent(new Event('online'))`)));
    },
  };
  const proxy = createServer((asked, answer) => {
    const forward = async () => {
      const headers = { ...asked.headers, 'accept-encoding': 'identity' };
      const sent = request(serverUrl + asked.url!, { method: asked.method, headers });
      const [response] = (await once(asked.pipe(sent), 'response')) as [IncomingMessage];
      return {
        status: response.statusCode!,
        headers: response.headers,
        body: await buffer(response),
      };
    };
    Promise.resolve(wire.condition({ asked, answer, forward })).catch(() => answer.destroy());
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  afterwards(async () => {
    proxy.close().closeAllConnections();
    await once(proxy, 'close');
  });
  wire.url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  return wire;
}
