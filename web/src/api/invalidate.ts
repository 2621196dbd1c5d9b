import {
  type InvalidateOptions,
  partialMatchKey,
  type QueryClient,
  type QueryKey,
} from '@tanstack/react-query';

/**
 * Marks the queries under these keys as stale, and refetches those on screen. Queries that have
 * failed are tried again too, so that no error stays on screen once the server is back.
 */
export function invalidate(
  queries: QueryClient,
  keys: QueryKey[],
  options?: InvalidateOptions,
): Promise<void> {
  return queries.invalidateQueries(
    {
      predicate: ({ queryKey, state }) =>
        state.error !== null || keys.some((key) => partialMatchKey(queryKey, key)),
    },
    options,
  );
}
