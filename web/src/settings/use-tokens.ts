import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { affectedBy, queryKeys } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import { useApi, useSession } from '../session/context';
import { DAY } from '../time/days';

export type Token = Schemas['ApiTokenDto'];

interface NewToken {
  name: string;
  scope: Schemas['TokenScope'];
  /** Null for one that never expires. */
  days: number | null;
}

export function useTokens(): UseQueryResult<Schemas['ApiTokenListDto']> {
  const api = useApi();
  return useQuery({
    queryKey: queryKeys.tokens,
    queryFn: () => dataOf(api.GET('/api/v1/auth/tokens')),
  });
}

export function useCreateToken(
  onDone: (created: Schemas['NewApiTokenDto']) => void,
): Mutation<Schemas['NewApiTokenDto'], NewToken> {
  const { api, clock } = useSession();
  return useWrite(
    affectedBy.tokens,
    ({ name, scope, days }: NewToken) => {
      const expiresAt = days ? new Date(clock.now() + days * DAY).toISOString() : null;
      return dataOf(api.POST('/api/v1/auth/tokens', { body: { name, scope, expiresAt } }));
    },
    onDone,
  );
}

export function useRevokeToken(id: string): Mutation {
  const api = useApi();
  return useWrite(affectedBy.tokens, () =>
    api.DELETE('/api/v1/auth/tokens/{id}', { params: { path: { id } } }),
  );
}
