import { useEffect, useSyncExternalStore } from 'react';
import { useSession } from '../session/context';

const RETRY_MS = 15_000;

/**
 * Why something on screen could not be read, unless the server was reached after that. It keeps
 * trying, as no event tells of a server's return.
 */
export function useReadError(reachedAt: number): Error | undefined {
  const { queries } = useSession();
  const cache = queries.getQueryCache();
  const error = useSyncExternalStore(
    // Later, since the cache also changes while another component renders.
    (onChange) =>
      cache.subscribe(() => {
        queueMicrotask(onChange);
      }),
    () =>
      cache
        .findAll({ type: 'active' })
        .find(({ state }) => state.error && state.errorUpdatedAt >= reachedAt)?.state.error,
  );
  const hasError = Boolean(error);

  useEffect(() => {
    if (!hasError) return;
    const timer = setInterval(() => {
      void queries.refetchQueries(
        { type: 'active', predicate: ({ state }) => state.error !== null },
        { cancelRefetch: false },
      );
    }, RETRY_MS);
    return () => {
      clearInterval(timer);
    };
  }, [hasError, queries]);

  return error ?? undefined;
}
