import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { affectedBy, queryKeys } from '../api/query-keys';
import type { Channel, Schemas } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import { turnOffPushes } from '../device/push';
import { useApi, useSession } from '../session/context';

/** Where a tap on a message finds this app. */
export function appUrl(): string {
  return location.origin + location.pathname;
}

export function useChannels(): UseQueryResult<Schemas['ChannelListDto']> {
  const api = useApi();
  return useQuery({
    queryKey: queryKeys.channels,
    queryFn: () => dataOf(api.GET('/api/v1/channels')),
  });
}

export function useAddTopic(onDone: () => void): Mutation<unknown, { url: string; token: string }> {
  const api = useApi();
  return useWrite(
    affectedBy.channels,
    ({ url, token }) =>
      api.POST('/api/v1/channels', {
        body: {
          type: 'ntfy',
          url: withScheme(url.trim()),
          token: token.trim() || null,
          appUrl: appUrl(),
        },
      }),
    onDone,
  );
}

export function useTestChannel(
  id: string,
  onDone: (result: Schemas['ChannelTestDto']) => void,
): Mutation<Schemas['ChannelTestDto']> {
  const api = useApi();
  return useWrite(
    affectedBy.channels,
    () => dataOf(api.POST('/api/v1/channels/{id}/test', { params: { path: { id } } })),
    onDone,
  );
}

export function useRemoveChannel({ id, current }: Channel): Mutation {
  const { api, device } = useSession();
  return useWrite(affectedBy.channels, async () => {
    await api.DELETE('/api/v1/channels/{id}', { params: { path: { id } } });
    if (current) await turnOffPushes(device.name);
  });
}

/** ntfy's own app shows a topic as ntfy.sh/name. */
function withScheme(url: string): string {
  return url.includes('://') ? url : `https://${url}`;
}
