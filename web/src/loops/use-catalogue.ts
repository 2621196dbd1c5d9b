import { dataOf } from '../api/client';
import type { Page } from '../api/pages';
import { queryKeys } from '../api/query-keys';
import type { Behavior } from '../api/types';
import { type Pages, usePages } from '../api/use-pages';
import { useApi } from '../session/context';

/** The shared behaviors that match the search `q`. */
export function useCatalogue(q: string | undefined): Pages<Page<Behavior>> {
  const api = useApi();
  return usePages([...queryKeys.catalogue, q], (cursor) =>
    dataOf(
      api.GET('/api/v1/behaviors', { params: { query: { q, cursor, visibility: 'shared' } } }),
    ),
  );
}
