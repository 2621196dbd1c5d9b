import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { Client } from './client.js';
import { checkVapid, decryptPush, newBrowserKeys } from './push-decryption.js';
import { afterwards } from './storage.js';

export interface Received {
  at: string;
  headers: IncomingHttpHeaders;
  /** The payload, decrypted if it is a push. */
  text: string;
  title: string;
  body: string;
  link?: string;
  data?: any;
}

/** One topic or subscription. */
export class Inbox {
  /** Every request that came, whatever it was answered. */
  readonly received: Received[] = [];
  answer: (response: ServerResponse) => unknown = (response) => response.writeHead(201).end();
  channelId = '';

  constructor(readonly read: (body: Buffer, headers: IncomingHttpHeaders) => string) {}

  get times() {
    return this.received.map(({ at }) => at);
  }

  answerWith(status: number, headers = {}, body = '') {
    this.answer = (response) => response.writeHead(status, headers).end(body);
  }

  hang() {
    this.answer = () => undefined;
  }
}

export type MessageService = Awaited<ReturnType<typeof startMessageService>>;

/** Stands in for ntfy and for a browser's push service, on loopback. */
export async function startMessageService() {
  const inboxes = new Map<string, Inbox>();
  const server = createServer((request, response) => {
    service.requests++;
    void buffer(request).then((body) => {
      const { url, headers } = request;
      try {
        const inbox = inboxes.get(url === '/' ? JSON.parse(body.toString()).topic : url)!;
        const text = inbox.read(body, headers);
        const { title, message, click, notification } = JSON.parse(text);
        const at = new Date(Date.now()).toISOString().replace(/:\d\d\.\d+Z/, 'Z');
        const content = notification
          ? { ...notification, link: notification.navigate }
          : { title, body: message, link: click };
        inbox.received.push({ at, headers, text, ...content });
        inbox.answer(response);
      } catch (error) {
        response.writeHead(403).end(String(error));
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  const service = {
    host,
    url: `http://${host}`,
    requests: 0,
    /** Ends the requests that hang. */
    hangUp() {
      server.closeAllConnections();
    },

    newTopic() {
      const [name, inbox] = [`secret-topic-${inboxes.size}`, new Inbox(String)];
      inboxes.set(name, inbox);
      return { inbox, url: `${service.url}/${name}` };
    },

    newSubscription(serverKey: string) {
      const [path, keys] = [`/push/secret-endpoint-${inboxes.size}`, newBrowserKeys()];
      const inbox = new Inbox((body, headers) => {
        checkVapid(headers.authorization!, service.url, serverKey);
        const isWellFormed =
          headers['content-encoding'] === 'aes128gcm' &&
          /^\d+$/.test(String(headers.ttl)) &&
          /^[\w-]{1,32}$/.test(String(headers.topic));
        if (!isWellFormed || body.length > 4096) throw new Error('It breaks RFC 8030');
        return decryptPush(body, keys);
      });
      inboxes.set(path, inbox);
      const encoded = {
        p256dh: keys.ecdh.getPublicKey('base64url'),
        auth: keys.auth.toString('base64url'),
      };
      return {
        inbox,
        subscription: { endpoint: service.url + path, expirationTime: null, keys: encoded },
      };
    },

    async addTopic(user: Client, fields: object = {}) {
      const { inbox, url } = service.newTopic();
      inbox.channelId = (await user.post('/channels', { type: 'ntfy', url, ...fields })).id;
      return inbox;
    },

    async addBrowser(user: Client, fields: object = {}) {
      const { inbox, subscription } = service.newSubscription(
        (await user.get('/channels/push-key')).publicKey,
      );
      inbox.channelId = (
        await user.post('/channels', { type: 'webpush', subscription, ...fields })
      ).id;
      return inbox;
    },
  };
  afterwards(async () => {
    service.hangUp();
    await once(server.close(), 'close');
  });
  return service;
}
