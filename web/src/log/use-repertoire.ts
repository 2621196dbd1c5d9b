import { useQuery } from '@tanstack/react-query';
import { type Api, dataOf } from '../api/client';
import { queryKeys } from '../api/query-keys';
import { useNames } from '../entries/use-names';
import { overlay } from '../model/overlay';
import { useApi } from '../session/context';
import { useKeptQuery } from '../session/use-kept-query';
import { useUnseen } from '../session/use-outbox-state';
import { pageTime } from '../time/page-time';
import { type KnownLoop, type Repertoire, repertoireOf } from './repertoire';

async function readFrequent(
  api: Api,
  triggerId?: string,
): Promise<{ readAt: number; loops: KnownLoop[] }> {
  const readAt = pageTime();
  const query = { triggerId, only: 'trigger,behavior,meanMood' };
  const { data } = await dataOf(api.GET('/api/v1/insights/frequent', { params: { query } }));
  return { readAt, loops: data };
}

export function useRepertoire(): { repertoire: Repertoire; isLoading: boolean; isEmpty: boolean } {
  const names = useNames();
  const frequent = useKeptQuery(queryKeys.frequentLoops, readFrequent);
  const unseen = useUnseen(frequent.data?.readAt);
  const logged = overlay([], unseen, () => true).map(({ values }) => values);
  const repertoire = repertoireOf(names.data, frequent.data?.loops ?? [], logged.toReversed());
  return {
    repertoire,
    // After a failure the fields are shown all the same: logging needs no server.
    isLoading: !(frequent.data ?? frequent.isFetched) || !(names.data ?? names.isFetched),
    isEmpty: Boolean(names.data && frequent.data) && repertoire.loops.length === 0,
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
