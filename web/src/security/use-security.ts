import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { queryKeys } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { useApi } from '../session/context';

/** `provider` is the single sign-on provider's name, if the server has one. */
export type Security = Schemas['SecurityDto'] & { provider: string | null };

export function useSecurity(): UseQueryResult<Security> {
  const api = useApi();
  return useQuery({
    queryKey: queryKeys.security,
    queryFn: async () => {
      const [security, { singleSignOn }] = await Promise.all([
        dataOf(api.GET('/api/v1/users/me/security')),
        dataOf(api.GET('/api/v1/auth/methods')),
      ]);
      return { ...security, provider: singleSignOn };
    },
    // A sign-in at the provider stands in for the password for only some minutes.
    refetchInterval: ({ state }) => state.data?.confirmed === true && 15_000,
  });
}
