import { useSyncExternalStore } from 'react';
import type { Schemas } from '../api/types';
import { readLocalItem, removeLocalItem, writeLocalItem } from '../device/local-storage';
import { STORAGE_PREFIX } from '../device/storage-prefix';
import { followAccountLanguage } from './language-store';

export type Account = Pick<
  Schemas['UserRecordDto'],
  'id' | 'username' | 'timeZone' | 'dayStartHour' | 'weekStart'
>;

export interface AccountState {
  account: Account | null;
  /** The login ended without the person's asking. */
  hasExpired: boolean;
}

const KEY = `${STORAGE_PREFIX}account`;

const listeners = new Set<() => void>();
let state: AccountState = { account: storedAccount(), hasExpired: false };

function storedAccount(): Account | null {
  try {
    return JSON.parse(readLocalItem(KEY) ?? 'null') as Account | null;
  } catch {
    return null;
  }
}

function publish(account: Account | null, hasExpired: boolean = false): void {
  state = { account, hasExpired };
  for (const listener of listeners) listener();
}

/** Who is logged in on this browser, so that the app can open with no network. It holds no token. */
export function rememberAccount({
  id,
  username,
  timeZone,
  dayStartHour,
  weekStart,
}: Account): void {
  const account = { id, username, timeZone, dayStartHour, weekStart };
  writeLocalItem(KEY, JSON.stringify(account));
  if (JSON.stringify(account) !== JSON.stringify(state.account)) publish(account);
}

/** Takes in new settings, but never brings back someone who has logged out meanwhile. */
export function updateAccount(user: Schemas['UserRecordDto']): void {
  if (storedAccount()?.id !== user.id) return;
  rememberAccount(user);
  followAccountLanguage(user.language);
}

export function forgetAccount(id: string, reason: 'expired' | 'logged out'): void {
  if (storedAccount()?.id === id) removeLocalItem(KEY);
  publish(storedAccount(), reason === 'expired');
}

function followOtherTabs(): void {
  if (JSON.stringify(storedAccount()) !== JSON.stringify(state.account)) publish(storedAccount());
}

addEventListener('storage', followOtherTabs);
// A page that comes back from the back-forward cache has missed its events.
addEventListener('pageshow', followOtherTabs);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useAccountState(): AccountState {
  return useSyncExternalStore(subscribe, () => state);
}
