import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Api } from '../api/client';
import { useSession } from './context';

/** A query whose last answer stays on the device. Only for what the Log screen needs. */
export function useKeptQuery<Data>(
  name: 'names' | 'frequent' | 'running-goals' | 'today',
  read: (api: Api) => Promise<Data>,
): UseQueryResult<Data> {
  const { api, device } = useSession();
  return useQuery({
    queryKey: ['kept', name],
    queryFn: async () => {
      const data = await read(api);
      device.keep(name, data);
      return data;
    },
  });
}
