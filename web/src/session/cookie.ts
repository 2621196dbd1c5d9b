// The login's cookie, which the tabs share with the service worker.
import { dataOf, publicApi, shortTimeout } from '../api/client';
import { hasStatus, LoginEndedError } from '../api/errors';
import type { Login } from '../api/types';
import { STORAGE_PREFIX } from '../device/storage-prefix';
import { withTabLock } from '../device/tab-lock';

export const CSRF_HEADER = { params: { header: { 'X-Requested-With': 'fetch' } } };

/** Logging in, refreshing and logging out all replace the one cookie. */
export function withCookieLock<Result>(work: () => Promise<Result>): Promise<Result> {
  return withTabLock(`${STORAGE_PREFIX}cookie`, work);
}

/** Call it with the lock. */
export async function refreshLogin(userId: string): Promise<Login> {
  const login = await dataOf(
    publicApi.POST('/api/v1/auth/browser/refresh', { ...CSRF_HEADER, ...shortTimeout() }),
  ).catch((error: unknown) => {
    throw hasStatus(error, 401) ? new LoginEndedError() : error;
  });
  // Another tab may have logged in as someone else, who must not get this user's entries.
  if (login.user.id !== userId) throw new LoginEndedError();
  return login;
}
