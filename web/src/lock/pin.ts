// Not `crypto.subtle`, which a page on plain HTTP does not have.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import {
  isSpent,
  type Lock,
  lockThisTab,
  saveLock,
  storedLock,
  unlockThisTab,
} from '../session/lock-store';
import { westernDigits } from '../text/digits';
import { secondsToWait } from './waits';

const DEFAULT_MINUTES_AWAY = 1;

/** It only keeps the PIN from being read. No hash is slow enough to protect a few digits. */
function hashOf(pin: string, salt: string): string {
  return bytesToHex(sha256(utf8ToBytes(salt + westernDigits(pin))));
}

function randomText(): string {
  return bytesToHex(randomBytes(16));
}

/** Locks every tab but this one. Returns whether the device has stored it. */
export function setPin(accountId: string, pin: string): boolean {
  const salt = randomText();
  const lock = {
    salt,
    hash: hashOf(pin, salt),
    minutesAway: storedLock(accountId)?.minutesAway ?? DEFAULT_MINUTES_AWAY,
    wrongTries: 0,
    // Already as long as it will be, so that counting a try needs no room on a full device.
    lastTryAt: Date.now(),
    round: randomText(),
  };
  if (!saveLock(accountId, lock)) return false;
  unlockThisTab(lock);
  return true;
}

export function changeLock(accountId: string, changes: Partial<Lock>): boolean {
  const lock = storedLock(accountId);
  return lock !== undefined && saveLock(accountId, { ...lock, ...changes });
}

export function lockEveryTab(accountId: string): void {
  changeLock(accountId, { round: randomText() });
  lockThisTab();
}

/** `onUncounted` is for a wrong try that the device cannot store, and that a reload would forget. */
export function tryPin(accountId: string, pin: string, onUncounted: () => void): void {
  const lock = storedLock(accountId);
  const now = Date.now();
  if (!lock || isSpent(lock) || secondsToWait(lock.wrongTries, lock.lastTryAt, now) > 0) return;
  if (hashOf(pin, lock.salt) === lock.hash) {
    changeLock(accountId, { wrongTries: 0 });
    unlockThisTab(lock);
  } else if (!changeLock(accountId, { wrongTries: lock.wrongTries + 1, lastTryAt: now })) {
    onUncounted();
  }
}
