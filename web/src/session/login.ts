import { dataOf, impatiently, publicApi } from '../api/client';
import { hasStatus, LoginEnded } from '../api/errors';
import type { Login, Schemas } from '../api/types';
import { readNote, removeNote, writeNote } from '../device/local-notes';
import { oneTabAtATime } from '../device/one-tab-at-a-time';
import { localWeekStart } from '../time/format';
import { deviceZone } from '../time/zones';
import { rememberAccount, STORAGE_PREFIX, updateAccount } from './account-store';

type Credentials = Schemas['CredentialsDto'];
type Calendar = Pick<Schemas['RegistrationDto'], 'timeZone' | 'weekStart'>;

const FROM_OUR_PAGE = { params: { header: { 'X-Requested-With': 'fetch' } } };
const LOGOUT_OWED = `${STORAGE_PREFIX}logout-owed`;
const RENEW_EARLY_MS = 60_000;

/** In memory only. The refresh token is in a cookie that no script can read. */
let access: { userId: string; token: string; renewAt: number } | undefined;

function hold({ user, accessToken, expiresIn }: Login): void {
  const renewAt = Date.now() + expiresIn * 1000 - RENEW_EARLY_MS;
  access = { userId: user.id, token: accessToken, renewAt };
}

/** Logging in, refreshing and logging out all replace the one cookie that the tabs share. */
function withCookie<Result>(work: () => Promise<Result>): Promise<Result> {
  return oneTabAtATime(`${STORAGE_PREFIX}cookie`, work);
}

function begin(request: () => Promise<Login>): Promise<void> {
  return withCookie(async () => {
    const login = await request();
    // The server has ended the login that the cookie held before.
    removeNote(LOGOUT_OWED);
    hold(login);
    rememberAccount(login.user);
  });
}

export function logIn(body: Credentials): Promise<void> {
  return begin(() => dataOf(publicApi.POST('/api/v1/auth/browser/login', { body })));
}

export function logInThroughProvider(code?: string): Promise<void> {
  return begin(() => dataOf(publicApi.POST('/api/v1/auth/browser/sso/login', { body: { code } })));
}

export function register(credentials: Credentials): Promise<void> {
  return beginNewAccount((calendar) =>
    dataOf(
      publicApi.POST('/api/v1/auth/browser/register', { body: { ...credentials, ...calendar } }),
    ),
  );
}

export function registerThroughProvider(username: string): Promise<void> {
  return beginNewAccount((calendar) =>
    dataOf(
      publicApi.POST('/api/v1/auth/browser/sso/register', { body: { username, ...calendar } }),
    ),
  );
}

function beginNewAccount(create: (calendar: Calendar) => Promise<Login>): Promise<void> {
  const timeZone = deviceZone();
  const weekStart = localWeekStart();
  return begin(() =>
    create({ timeZone, weekStart }).catch((error: unknown) => {
      // A zone that the server does not know must not keep anyone out.
      if (hasStatus(error, 422) && error.fields.timeZone) return create({ weekStart });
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
    renewals.get(userId) ?? withCookie(() => renew(userId)).finally(() => renewals.delete(userId));
  renewals.set(userId, renewal);
  return renewal;
}

async function renew(userId: string): Promise<string> {
  const login = await dataOf(
    publicApi.POST('/api/v1/auth/browser/refresh', { ...FROM_OUR_PAGE, ...impatiently() }),
  ).catch((error: unknown) => {
    throw hasStatus(error, 401) ? new LoginEnded() : error;
  });
  // Another tab may have logged in as someone else, who must not get this user's entries.
  if (login.user.id !== userId) throw new LoginEnded();
  hold(login);
  updateAccount(login.user);
  return login.accessToken;
}

/** Only the server can remove the cookie. With no network, that is owed until there is one. */
export function endLogin(): void {
  access = undefined;
  writeNote(LOGOUT_OWED, 'true');
}

export function payOwedLogout(): Promise<void> {
  return withCookie(async () => {
    if (!readNote(LOGOUT_OWED)) return;
    await publicApi.POST('/api/v1/auth/browser/logout', { ...FROM_OUR_PAGE, ...impatiently() });
    removeNote(LOGOUT_OWED);
  });
}
