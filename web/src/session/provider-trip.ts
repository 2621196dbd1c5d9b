import { dataOf, publicApi } from '../api/client';
import type { Schemas } from '../api/types';
import { readNote, removeNote, writeNote } from '../device/local-notes';
import { STORAGE_PREFIX } from './account-store';

/** Why the person left for the single sign-on provider. With no errand, it was to log in. */
export interface Trip {
  errand?: { accountId: string; dialog: string };
}

export interface ProviderReturn extends Trip {
  identified: Promise<Schemas['IdentifiedDto']>;
}

// Not in sessionStorage: a provider that signs in by email comes back in a new tab.
const KEY = `${STORAGE_PREFIX}provider-trip`;

let providerReturn: ProviderReturn | undefined;

/** For an errand, the provider is told to ask again: someone else may be signed in there. */
export async function goToProvider(trip: Trip = {}): Promise<void> {
  const body = { fresh: trip.errand !== undefined };
  const { url } = await dataOf(publicApi.POST('/api/v1/auth/browser/sso/start', { body }));
  if (!writeNote(KEY, JSON.stringify(trip))) {
    throw new Error(
      'Signing in there needs this browser to store the site’s data. Allow that, or free some space',
    );
  }
  location.assign(url);
}

export function forgetTrip(): void {
  removeNote(KEY);
}

/** Call it as the page opens, while the address still has its query. */
export function noticeReturnFromProvider(): void {
  const query = location.search;
  if (!new URLSearchParams(query).has('state')) return;
  const trip = JSON.parse(readNote(KEY) ?? 'null') as Trip | null;
  const identified = trip
    ? dataOf(publicApi.POST('/api/v1/auth/browser/sso/callback', { body: { query } }))
    : Promise.reject(new Error('That sign-in was not begun here, or is over. Start again'));
  // A failure is shown by the screen that takes it over. The trip stays: it may be another tab's.
  identified.then(forgetTrip, () => undefined);
  providerReturn = { ...trip, identified };
  if (trip?.errand) history.replaceState(null, '', '#/settings');
}

/** Only its first caller gets it. Without an account, that is a return from logging in. */
export function takeProviderReturn(accountId?: string): ProviderReturn | undefined {
  const taken = providerReturn?.errand?.accountId === accountId ? providerReturn : undefined;
  providerReturn = undefined;
  return taken;
}
