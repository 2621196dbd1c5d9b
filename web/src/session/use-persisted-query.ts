import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Api } from '../api/client';
import type { queryKeys } from '../api/query-keys';
import { useSession } from './context';

/** A query whose last answer stays on the device. Only for what must work offline. */
export function usePersistedQuery<Data>(
  queryKey: readonly [...typeof queryKeys.persisted, string],
  read: (api: Api) => Promise<Data>,
  options?: { enabled: boolean; staleTime?: number },
): UseQueryResult<Data> {
  const { api, device } = useSession();
  const [, name] = queryKey;
  return useQuery({
    ...options,
    queryKey,
    queryFn: async () => {
      const data = await read(api);
      device.persist(name, data);
      return data;
    },
  });
}
