import { QueryClient } from '@tanstack/react-query';
import { type Api, createApi, type Send, sendChecked } from '../api/client';
import { hasStatus, LoginEndedError } from '../api/errors';
import { invalidate } from '../api/invalidate';
import { affectedBy, queryKeys } from '../api/query-keys';
import { Clock } from '../device/clock';
import { Device } from '../device/device';
import { stopPushes, turnOffPushes } from '../device/push';
import { STORAGE_PREFIX } from '../device/storage-prefix';
import { Outbox } from '../outbox/outbox';
import { waitAtMost } from '../time/wait-at-most';
import { forgetAccount } from './account-store';
import { saveLock } from './lock-store';
import { accessTokenOf, endLogin } from './login';
import { clearProviderRedirect } from './provider-redirect';

/** With a poor signal, going on is better than the wait. */
const LAST_TRY_MS = 2000;

/** All that the app holds of one user. The next user gets another, and so sees nothing of it. */
export class Session {
  readonly api: Api = createApi((request) => this.send(request));
  readonly device: Device;
  readonly clock: Clock;
  readonly outbox: Outbox;
  readonly queries = new QueryClient({
    defaultOptions: {
      // `navigator.onLine` says nothing of a server on the same machine, so every request is tried.
      queries: {
        networkMode: 'always',
        refetchOnReconnect: 'always',
        retry: false,
        staleTime: 2000,
      },
      // Without a delay, so that no password stays in the cache.
      mutations: { networkMode: 'always', gcTime: 0 },
    },
  });

  constructor(private readonly userId: string) {
    this.device = new Device(STORAGE_PREFIX + userId);
    this.clock = new Clock(`${STORAGE_PREFIX}clock`);
    this.outbox = new Outbox(
      this.device,
      this.clock,
      this.api,
      () => void invalidate(this.queries, affectedBy.journal),
    );
  }

  async open(): Promise<void> {
    const [persisted] = await Promise.all([this.device.load(), this.outbox.open()]);
    // Offline, an answer that was dropped while another screen was open could not be had again.
    this.queries.setQueryDefaults(queryKeys.persisted, { gcTime: Infinity });
    for (const [name, data] of persisted)
      this.queries.setQueryData([...queryKeys.persisted, name], data, { updatedAt: 0 });
  }

  close(): void {
    this.outbox.close();
    this.clock.close();
    this.device.close();
    this.queries.clear();
  }

  /** Sends a request with this user's token, which it renews if need be. */
  async send(request: Request, transport?: Send): Promise<Response> {
    const sendWith = async (token: string): Promise<Response> => {
      const copy = request.clone();
      copy.headers.set('Authorization', `Bearer ${token}`);
      const askedAt = Date.now();
      const response = await sendChecked(copy, transport);
      if (!this.device.isClosed) this.clock.recordServerTime(response, askedAt);
      return response;
    };
    try {
      const token = await accessTokenOf(this.userId);
      return await sendWith(token).catch(async (error: unknown) => {
        // A 401 that names a field is about a password, and not about the token.
        if (!hasStatus(error, 401) || Object.keys(error.fields).length > 0) throw error;
        return sendWith(await accessTokenOf(this.userId, token));
      });
    } catch (error) {
      if (error instanceof LoginEndedError) await this.expire();
      throw error;
    }
  }

  async logOut(): Promise<void> {
    this.outbox.erase();
    await waitAtMost(1000, turnOffPushes(this.device.name));
    await this.device.erase();
    this.clock.erase();
    endLogin();
    clearProviderRedirect();
    forgetAccount(this.userId, 'logged out');
    // Last, so that no locked tab shows the journal in between.
    saveLock(this.userId, undefined);
  }

  /** For a forgotten PIN. Unlike a logout, it keeps what exists only on this device. */
  async endLoginKeepingUnsent(): Promise<void> {
    await this.tryToSendUnsent();
    // Another tab has done it, and the person may have logged in again since.
    if (this.device.isClosed) return;
    endLogin();
    await this.expire();
  }

  async tryToSendUnsent(): Promise<void> {
    await waitAtMost(LAST_TRY_MS, this.outbox.send());
  }

  /** The login may have been ended because this device was lost. Only what exists nowhere else stays. */
  private async expire(): Promise<void> {
    if (this.device.isClosed) return;
    // The note stays, so that pushes resume if the same person logs in again.
    void stopPushes();
    await this.device.clearPersisted();
    this.clock.erase();
    forgetAccount(this.userId, 'expired');
  }
}
