import {
  keepPreviousData,
  type QueryKey,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { type Api, dataOf } from '../api/client';
import { queryKeys } from '../api/query-keys';
import type { Loop, Schemas } from '../api/types';
import { useApi } from '../session/context';
import type { Day } from '../time/days';
import type { CountedLoop } from './next-step';

export interface Range {
  /** Undefined for all time. */
  from: Day | undefined;
}

export function useHasEntries(): UseQueryResult<boolean> {
  return useInsight(queryKeys.hasEntries, async (api) => {
    const query = { limit: 1, only: 'id' };
    const { data } = await dataOf(api.GET('/api/v1/entries', { params: { query } }));
    return data.length > 0;
  });
}

export function useLoopMap({ from }: Range): UseQueryResult<{ data: Loop[] }> {
  const only = 'trigger,behavior,count,resisted,share,rated,meanMood,moods,resistedMoods';
  return useInsight([...queryKeys.loopMap, from], (api) =>
    dataOf(api.GET('/api/v1/insights/loops', { params: { query: { from, only } } })),
  );
}

export function useSwaps({ from }: Range): UseQueryResult<Schemas['SwapListDto']> {
  return useInsight([...queryKeys.swaps, from], (api) =>
    dataOf(api.GET('/api/v1/insights/swaps', { params: { query: { from } } })),
  );
}

export function useLatestLoops(): UseQueryResult<{ data: CountedLoop[] }> {
  const query = { only: 'trigger,behavior,count,rated,meanMood' };
  return useInsight(queryKeys.latestLoops, (api) =>
    dataOf(api.GET('/api/v1/insights/frequent', { params: { query } })),
  );
}

export function useWeeks(query: Range & { to: Day }): UseQueryResult<Schemas['WeekListDto']> {
  return useInsight([...queryKeys.weeks, query], (api) =>
    dataOf(api.GET('/api/v1/insights/weeks', { params: { query } })),
  );
}

export function usePlanProgress(): UseQueryResult<Schemas['PlanListDto']> {
  return useInsight(queryKeys.planProgress, (api) => dataOf(api.GET('/api/v1/insights/plans')));
}

export function useGoalProgress({ from }: Range): UseQueryResult<Schemas['GoalListDto']> {
  return useInsight([...queryKeys.goalProgress, from], (api) =>
    dataOf(api.GET('/api/v1/insights/goals', { params: { query: { from } } })),
  );
}

export function useRhythm(
  query: Range & { behaviorId?: string },
): UseQueryResult<Schemas['RhythmDto']> {
  return useInsight([...queryKeys.rhythm, query], (api) =>
    dataOf(api.GET('/api/v1/insights/rhythm', { params: { query } })),
  );
}

export function useCalendar(query: {
  from: Day;
  to: Day;
  behaviorId?: string;
}): UseQueryResult<{ data: Schemas['CalendarDayDto'][] }> {
  return useInsight([...queryKeys.calendar, query], (api) =>
    dataOf(api.GET('/api/v1/insights/calendar', { params: { query } })),
  );
}

/** While another range loads, the last one stays, so that the page does not jump. */
function useInsight<Data>(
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
