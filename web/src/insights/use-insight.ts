import {
  keepPreviousData,
  type QueryKey,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { Api } from '../api/client';
import { useApi } from '../session/context';
import type { Day } from '../time/days';

export interface Range {
  /** Undefined for all time. */
  from: Day | undefined;
}

/** While another range loads, the last one stays, so that the page does not jump. */
export function useInsight<Data>(
  queryKey: QueryKey,
  read: (api: Api) => Promise<Data>,
): UseQueryResult<Data> {
  const api = useApi();
  return useQuery({
    queryKey,
    queryFn: () => read(api),
    placeholderData: keepPreviousData,
  });
}
