import { t } from '@lingui/core/macro';
import { useQuery } from '@tanstack/react-query';
import { type Api, dataOf } from '../api/client';
import { affectedBy, queryKeys } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import {
  currentSubscription,
  isPushAllowed,
  readPushNote,
  subscribe,
  turnOffPushes,
  writePushNote,
} from '../device/push';
import { withTabLock } from '../device/tab-lock';
import { useSession } from '../session/context';
import { MINUTE } from '../time/days';
import { waitAtMost } from '../time/wait-at-most';
import { appUrl } from './use-channels';

/** A browser that cannot reach its push service may never answer. */
const SUBSCRIBE_WITHIN_MS = 20_000;

/** Call it from a tap, since it asks for permission. */
export function useTurnOnPush(): Mutation {
  const { api, device } = useSession();
  return useWrite(affectedBy.channels, async () => {
    const permission = await Notification.requestPermission();
    if (permission === 'default') throw new Error(t`Notifications were not allowed.`);
    if (permission === 'granted')
      await withTabLock(`${device.name}:push`, () => register(api, device.name));
  });
}

export function useGiveUpPush(): Mutation {
  const { api, device } = useSession();
  return useWrite(affectedBy.channels, async () => {
    await deleteChannelsOfThisLogin(api);
    await turnOffPushes(device.name);
  });
}

/**
 * Whether pushes were on here, and have stopped. It checks whenever the app comes to the front,
 * because Safari does not say when it has replaced a subscription.
 */
export function useIsPushLost(): boolean {
  const { api, device } = useSession();
  const { data } = useQuery({
    queryKey: queryKeys.pushHere,
    queryFn: () => withTabLock(`${device.name}:push`, () => isLostForGood(api, device.name)),
    staleTime: MINUTE,
  });
  return data ?? false;
}

async function isLostForGood(api: Api, deviceName: string): Promise<boolean> {
  const note = readPushNote(deviceName);
  if (!note) return false;
  const { data: channels } = await dataOf(api.GET('/api/v1/channels'));
  if (!isPushAllowed()) return true;
  // One that was deleted from another device must not come back unasked.
  if ((await currentSubscription())?.endpoint === note.endpoint)
    return !channels.some(({ id }) => id === note.channelId);
  return register(api, deviceName).then(
    () => false,
    () => true,
  );
}

async function register(api: Api, deviceName: string): Promise<void> {
  const { publicKey } = await dataOf(api.GET('/api/v1/channels/push-key'));
  const subscription = await waitAtMost(
    SUBSCRIBE_WITHIN_MS,
    subscribe(publicKey).catch(() => undefined),
  );
  if (!subscription)
    throw new Error(
      t`This browser’s push service did not answer. It may be switched off in its settings.`,
    );
  // First, so that the old one takes up none of the places.
  await deleteChannelsOfThisLogin(api);
  const { endpoint, keys } = subscription.toJSON() as Schemas['SubscriptionDto'];
  const body = { type: 'webpush', subscription: { endpoint, keys }, appUrl: appUrl() } as const;
  const { id } = await dataOf(api.POST('/api/v1/channels', { body }));
  writePushNote(deviceName, { channelId: id, endpoint });
}

async function deleteChannelsOfThisLogin(api: Api): Promise<void> {
  const { data: channels } = await dataOf(api.GET('/api/v1/channels'));
  for (const { id } of channels.filter(({ current }) => current))
    await api.DELETE('/api/v1/channels/{id}', { params: { path: { id } } });
}
