import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { queryKeys } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { useApi } from '../session/context';

export function useStorage(): UseQueryResult<Schemas['StorageDto']> {
  const api = useApi();
  return useQuery({
    queryKey: queryKeys.storage,
    queryFn: () => dataOf(api.GET('/api/v1/users/me/storage')),
  });
}
