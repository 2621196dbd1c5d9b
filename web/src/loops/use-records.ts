import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type Api, dataOf } from '../api/client';
import { LARGEST_PAGE, readAllPages } from '../api/pages';
import { WITHOUT_ENTRIES } from '../api/parents';
import { queryKeys } from '../api/query-keys';
import { useApi } from '../session/context';
import type { Parent, Records } from './records';

/** Both views down to their second level. A loop's entries are read when it is opened. */
export function useRecords(): UseQueryResult<Records> {
  const api = useApi();
  return useQuery({ queryKey: queryKeys.records, queryFn: () => readRecords(api) });
}

async function readRecords(api: Api): Promise<Records> {
  const limit = LARGEST_PAGE;
  const only = 'trigger,behavior,count,resisted,meanMood';
  const [triggers, behaviors, loops] = await Promise.all([
    readAllPages((cursor) => {
      const query = { limit, cursor, ...WITHOUT_ENTRIES.trigger };
      return dataOf(api.GET('/api/v1/triggers', { params: { query } }));
    }),
    readAllPages((cursor) => {
      const query = { limit, cursor, inJournal: true };
      return dataOf(api.GET('/api/v1/behaviors', { params: { query } }));
    }),
    dataOf(api.GET('/api/v1/insights/loops', { params: { query: { only } } })),
  ]);
  return {
    parents: [
      ...triggers.map((trigger): Parent => ({ ...trigger, kind: 'trigger' })),
      ...behaviors.map((behavior): Parent => ({ ...behavior, kind: 'behavior' })),
    ],
    loops: loops.data,
    isTruncated: loops.truncated,
  };
}
