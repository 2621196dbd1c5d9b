import { dataOf, publicApi, shortTimeout } from '../api/client';
import { hasStatus } from '../api/errors';
import type { Login, Schemas } from '../api/types';
import { readLocalItem, removeLocalItem, writeLocalItem } from '../device/local-storage';
import { STORAGE_PREFIX } from '../device/storage-prefix';
import { localWeekStart } from '../time/format';
import { deviceZone } from '../time/zones';
import { rememberAccount, updateAccount } from './account-store';
import { CSRF_HEADER, refreshLogin, withCookieLock } from './cookie';
import { chosenLanguage, takeLanguageAtLogin } from './language-store';
import { unlockByLogin } from './lock-store';

type Credentials = Schemas['CredentialsDto'];
type Settings = Pick<Schemas['RegistrationDto'], 'timeZone' | 'weekStart' | 'language'>;

const PENDING_LOGOUT_KEY = `${STORAGE_PREFIX}logout-owed`;
const RENEW_EARLY_MS = 60_000;

/** In memory only. The refresh token is in a cookie that no script can read. */
let access: { userId: string; token: string; renewAt: number } | undefined;

function storeAccessToken({ user, accessToken, expiresIn }: Login): void {
  const renewAt = Date.now() + expiresIn * 1000 - RENEW_EARLY_MS;
  access = { userId: user.id, token: accessToken, renewAt };
}

function startLogin(request: () => Promise<Login>): Promise<void> {
  return withCookieLock(async () => {
    const login = await request();
    // The server has ended the login that the cookie held before.
    removeLocalItem(PENDING_LOGOUT_KEY);
    storeAccessToken(login);
    takeLanguageAtLogin(login.user.id, login.user.language);
    unlockByLogin(login.user.id);
    rememberAccount(login.user);
  });
}

export function logIn(body: Credentials): Promise<void> {
  return startLogin(() => dataOf(publicApi.POST('/api/v1/auth/browser/login', { body })));
}

export function logInThroughProvider(code?: string): Promise<void> {
  return startLogin(() =>
    dataOf(publicApi.POST('/api/v1/auth/browser/sso/login', { body: { code } })),
  );
}

export function register(credentials: Credentials): Promise<void> {
  return startNewAccount((settings) =>
    dataOf(
      publicApi.POST('/api/v1/auth/browser/register', { body: { ...credentials, ...settings } }),
    ),
  );
}

export function registerThroughProvider(username: string): Promise<void> {
  return startNewAccount((settings) =>
    dataOf(
      publicApi.POST('/api/v1/auth/browser/sso/register', { body: { username, ...settings } }),
    ),
  );
}

function startNewAccount(create: (settings: Settings) => Promise<Login>): Promise<void> {
  const settings = { weekStart: localWeekStart(), language: chosenLanguage() };
  return startLogin(() =>
    create({ ...settings, timeZone: deviceZone() }).catch((error: unknown) => {
      // A zone that the server does not know must not keep anyone out.
      if (hasStatus(error, 422) && error.fields.timeZone) return create(settings);
      throw error;
    }),
  );
}

/** A token of this user and no other. `refused` is one that the server no longer takes. */
export function accessTokenOf(userId: string, refused?: string): Promise<string> {
  if (access?.userId === userId && access.token !== refused && Date.now() < access.renewAt) {
    return Promise.resolve(access.token);
  }
  return renewOnce(userId);
}

const renewals = new Map<string, Promise<string>>();

function renewOnce(userId: string): Promise<string> {
  const renewal =
    renewals.get(userId) ??
    withCookieLock(() => renew(userId)).finally(() => renewals.delete(userId));
  renewals.set(userId, renewal);
  return renewal;
}

async function renew(userId: string): Promise<string> {
  const login = await refreshLogin(userId);
  storeAccessToken(login);
  updateAccount(login.user);
  return login.accessToken;
}

/** Only the server can remove the cookie. With no network, the logout is pending until there is one. */
export function endLogin(): void {
  access = undefined;
  writeLocalItem(PENDING_LOGOUT_KEY, 'true');
}

export function sendPendingLogout(): Promise<void> {
  return withCookieLock(async () => {
    if (!readLocalItem(PENDING_LOGOUT_KEY)) return;
    await publicApi.POST('/api/v1/auth/browser/logout', { ...CSRF_HEADER, ...shortTimeout() });
    removeLocalItem(PENDING_LOGOUT_KEY);
  });
}
