import { t } from '@lingui/core/macro';
import { dataOf, publicApi } from '../api/client';
import type { Schemas } from '../api/types';
import { readLocalItem, removeLocalItem, writeLocalItem } from '../device/local-storage';
import { STORAGE_PREFIX } from '../device/storage-prefix';
import { hasAnyLock } from './lock-store';

/** Why the person left for the single sign-on provider. With no errand, it was to log in. */
export interface ProviderRedirect {
  errand?: { accountId: string; dialog: string };
}

export interface ProviderReturn extends ProviderRedirect {
  identified: Promise<Schemas['IdentifiedDto']>;
}

// Not in sessionStorage: a provider that signs in by email comes back in a new tab.
const KEY = `${STORAGE_PREFIX}provider-trip`;

let providerReturn: Partial<ProviderReturn> | undefined;

/**
 * For an errand, the provider is told to ask again: someone else may be signed in there. It is also
 * told to on a device with a PIN, since a sign-in that it remembers would be a way round the lock.
 */
export async function goToProvider(redirect: ProviderRedirect = {}): Promise<void> {
  const body = { fresh: redirect.errand !== undefined || hasAnyLock() };
  const { url } = await dataOf(publicApi.POST('/api/v1/auth/browser/sso/start', { body }));
  if (!writeLocalItem(KEY, JSON.stringify(redirect))) {
    throw new Error(
      t`Signing in there needs this browser to store the site’s data. Allow that, or free some space.`,
    );
  }
  location.assign(url);
}

export function clearProviderRedirect(): void {
  removeLocalItem(KEY);
}

/** Call it as the page opens, while the address still has its query. */
export function handleReturnFromProvider(): void {
  const query = location.search;
  if (!new URLSearchParams(query).has('state')) return;
  const redirect = JSON.parse(readLocalItem(KEY) ?? 'null') as ProviderRedirect | null;
  const identified = redirect
    ? dataOf(publicApi.POST('/api/v1/auth/browser/sso/callback', { body: { query } }))
    : undefined;
  // A failure is shown by the screen that takes it over. The record stays: it may be another tab's.
  identified?.then(clearProviderRedirect, () => undefined);
  providerReturn = { ...redirect, identified };
  if (redirect?.errand) history.replaceState(null, '', '#/settings');
}

/** Only its first caller gets it. Without an account, that is a return from logging in. */
export function takeProviderReturn(accountId?: string): ProviderReturn | undefined {
  const taken = providerReturn?.errand?.accountId === accountId ? providerReturn : undefined;
  providerReturn = undefined;
  if (!taken) return undefined;
  // Worded only here, since the page has no language yet as it opens.
  const identified =
    taken.identified ??
    Promise.reject(new Error(t`That sign-in was not begun here, or is over. Start again.`));
  return { ...taken, identified };
}
