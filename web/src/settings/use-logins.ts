import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { affectedBy, queryKeys } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import { useApi } from '../session/context';

export function useLogins(): UseQueryResult<Schemas['SessionListDto']> {
  const api = useApi();
  return useQuery({
    queryKey: queryKeys.logins,
    queryFn: () => dataOf(api.GET('/api/v1/auth/sessions')),
  });
}

export function useEndLogin(): Mutation<unknown, string> {
  const api = useApi();
  return useWrite(affectedBy.logins, (id: string) =>
    api.DELETE('/api/v1/auth/sessions/{id}', { params: { path: { id } } }),
  );
}

export function useEndOtherLogins(): Mutation {
  const api = useApi();
  return useWrite(affectedBy.logins, () => api.DELETE('/api/v1/auth/sessions'));
}
