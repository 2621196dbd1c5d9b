// The PIN locks on this device, which all tabs share, and whether this tab has been unlocked.
import { useSyncExternalStore } from 'react';
import { readLocalItem, removeLocalItem, replaceLocalItem } from '../device/local-storage';
import { STORAGE_PREFIX } from '../device/storage-prefix';

export const MAX_WRONG_TRIES = 10;

export interface Lock {
  salt: string;
  hash: string;
  minutesAway: number;
  wrongTries: number;
  lastTryAt: number;
  /** A tab is unlocked for one round. So a new round locks them all. */
  round: string;
}

/** By account, since a lock outlasts a login that has ended by itself. */
type Locks = Partial<Record<string, Lock>>;

const KEY = `${STORAGE_PREFIX}locks`;

const listeners = new Set<() => void>();
let state: { locks: Locks; openRound?: string } = { locks: storedLocks() };

function storedLocks(): Locks {
  return JSON.parse(readLocalItem(KEY) ?? '{}') as Locks;
}

function publish(openRound: string | undefined): void {
  state = { locks: storedLocks(), openRound };
  for (const listener of listeners) listener();
}

export function storedLock(accountId: string): Lock | undefined {
  return storedLocks()[accountId];
}

export function hasAnyLock(): boolean {
  return Object.keys(storedLocks()).length > 0;
}

/** No PIN opens it any more, only logging in. */
export function isSpent(lock: Lock | undefined): boolean {
  return lock !== undefined && lock.wrongTries >= MAX_WRONG_TRIES;
}

/** Returns whether the device has stored it. If not, the lock stays as it was. */
export function saveLock(accountId: string, lock: Lock | undefined): boolean {
  const text = JSON.stringify({ ...storedLocks(), [accountId]: lock });
  if (text === '{}') removeLocalItem(KEY);
  else if (!replaceLocalItem(KEY, text)) return false;
  publish(state.openRound);
  return true;
}

export function unlockThisTab(lock: Lock): void {
  publish(lock.round);
}

export function lockThisTab(): void {
  publish(undefined);
}

/** A login proves more than a PIN does. It also ends a lock whose PIN was forgotten. */
export function unlockByLogin(accountId: string): void {
  const lock = storedLock(accountId);
  if (!lock) return;
  saveLock(accountId, isSpent(lock) ? undefined : { ...lock, wrongTries: 0 });
  unlockThisTab(lock);
}

function followOtherTabs(): void {
  if (JSON.stringify(storedLocks()) !== JSON.stringify(state.locks)) publish(state.openRound);
}

// Only its own event, so that a logout in another tab takes the account away before it takes the lock.
addEventListener('storage', ({ key }) => {
  if (key === KEY) followOtherTabs();
});
// A page that comes back from the back-forward cache has missed its events.
addEventListener('pageshow', followOtherTabs);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useLock(accountId: string): { lock: Lock | undefined; isLocked: boolean } {
  const { locks, openRound } = useSyncExternalStore(subscribe, () => state);
  const lock = locks[accountId];
  return { lock, isLocked: lock !== undefined && lock.round !== openRound };
}

export function useHasSpentLock(): boolean {
  return useSyncExternalStore(subscribe, () => Object.values(state.locks).some(isSpent));
}
