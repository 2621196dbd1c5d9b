import { Injectable } from '@nestjs/common';
import { encrypt, generateVAPIDKeys, getVapidHeaders } from 'web-push';
import { isLoopback } from '../../common/config/loopback.js';
import { Settings } from '../../common/config/settings.js';
import { hashOf } from '../../common/text/hash.js';
import { HOUR } from '../../common/time/day.js';
import { Database } from '../../database/database.js';
import type { Channel } from '../../database/entities/channel.entity.js';
import type { PushKey } from '../../database/entities/push-key.entity.js';
import { linkOf, type Message, type OutgoingRequest } from './message.js';
import { PushKeyRepository } from './push-key.repository.js';

/** A device that is off for longer would be reminded of something that is over. */
const KEPT_FOR_SECONDS = 3600;
/** Apple wants no new token within an hour, and RFC 8292 none that lasts over a day. */
const RENEW_TOKENS_MS = 6 * HOUR;
const TOKEN_MS = 12 * HOUR;

/** Makes the requests of RFC 8030, encrypted as in RFC 8291 and signed as in RFC 8292. */
@Injectable()
export class WebPush {
  private key: PushKey | undefined;
  private readonly tokens = new Map<string, string>();
  private tokensSince = 0;

  constructor(
    private readonly database: Database,
    private readonly keys: PushKeyRepository,
    private readonly settings: Settings,
  ) {}

  /** Makes one if the database has none. */
  async loadKey(): Promise<PushKey> {
    this.key ??=
      (await this.database.read((manager) => this.keys.find(manager))) ??
      (await this.database.write((manager) =>
        this.keys.insertUnlessThere(manager, generateVAPIDKeys()),
      ));
    return this.key;
  }

  async request(channel: Channel, message: Message): Promise<OutgoingRequest> {
    const { userId, address, publicKey, secret, appUrl } = channel;
    const { title, body, lang, dir, tag, route, done } = message;
    // Safari shows this form by itself. Other browsers hand it to the app's service worker.
    const payload = JSON.stringify({
      web_push: 8030,
      notification: {
        title,
        body,
        lang,
        dir,
        tag,
        navigate: linkOf(message, appUrl),
        data: { userId, route, done },
      },
    });
    const { cipherText } = encrypt(publicKey ?? '', secret ?? '', payload, 'aes128gcm');
    return {
      url: address,
      headers: {
        Authorization: this.tokenFor(new URL(address).origin, await this.loadKey()),
        'Content-Encoding': 'aes128gcm',
        'Content-Type': 'application/octet-stream',
        TTL: String(KEPT_FOR_SECONDS),
        // Otherwise a dozing phone gets it whenever it next wakes.
        Urgency: 'high',
        Topic: hashOf(channel.id, tag).slice(0, 32),
      },
      body: new Uint8Array(cipherText),
    };
  }

  private tokenFor(audience: string, { publicKey, privateKey }: PushKey): string {
    if (Math.abs(Date.now() - this.tokensSince) > RENEW_TOKENS_MS) {
      this.tokens.clear();
      this.tokensSince = Date.now();
    }
    const expiry = Math.floor((this.tokensSince + TOKEN_MS) / 1000);
    const token =
      this.tokens.get(audience) ??
      getVapidHeaders(audience, this.contact(), publicKey, privateKey, 'aes128gcm', expiry)
        .Authorization;
    this.tokens.set(audience, token);
    return token;
  }

  /** Apple refuses a token without one, and one that names localhost. */
  private contact(): string {
    const { publicOrigin } = this.settings;
    const isPublic =
      publicOrigin?.startsWith('https:') && !isLoopback(new URL(publicOrigin).hostname);
    return publicOrigin && isPublic ? publicOrigin : 'mailto:habit-journal@example.com';
  }
}
