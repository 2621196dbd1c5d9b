import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type Api, dataOf } from '../api/client';
import { queryKeys } from '../api/query-keys';
import { useNames } from '../entries/use-names';
import { overlay } from '../model/overlay';
import { useApi } from '../session/context';
import { useLocalChanges } from '../session/use-outbox-state';
import { usePersistedQuery } from '../session/use-persisted-query';
import { monotonicTime } from '../time/monotonic-time';
import { type KnownLoop, type LogOptions, logOptionsOf } from './log-options';

async function readFrequent(
  api: Api,
  triggerId?: string,
): Promise<{ readAt: number; loops: KnownLoop[] }> {
  const readAt = monotonicTime();
  const query = { triggerId, only: 'trigger,behavior,meanMood' };
  const { data } = await dataOf(api.GET('/api/v1/insights/frequent', { params: { query } }));
  return { readAt, loops: data };
}

export function useFrequentLoops(): UseQueryResult<{ readAt: number; loops: KnownLoop[] }> {
  return usePersistedQuery(queryKeys.frequentLoops, readFrequent);
}

export function useLogOptions(): { logOptions: LogOptions; isLoading: boolean; isEmpty: boolean } {
  const names = useNames();
  const frequent = useFrequentLoops();
  const localChanges = useLocalChanges(frequent.data?.readAt);
  const logged = overlay([], localChanges, () => true).map(({ values }) => values);
  const logOptions = logOptionsOf(names.data, frequent.data?.loops ?? [], logged.toReversed());
  return {
    logOptions,
    // After a failure the fields are shown all the same: logging needs no server.
    isLoading: !(frequent.data ?? frequent.isFetched) || !(names.data ?? names.isFetched),
    isEmpty: Boolean(names.data && frequent.data) && logOptions.loops.length === 0,
  };
}

/** For a trigger too rare to be among the frequent loops. */
export function useLoopsOfTrigger(triggerId: string | undefined): KnownLoop[] | undefined {
  const api = useApi();
  return useQuery({
    queryKey: [...queryKeys.loopsOfTrigger, triggerId],
    queryFn: () => readFrequent(api, triggerId),
    enabled: triggerId !== undefined,
  }).data?.loops;
}
