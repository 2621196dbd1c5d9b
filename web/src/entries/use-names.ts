import type { UseQueryResult } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { LARGEST_PAGE } from '../api/pages';
import { queryKeys } from '../api/query-keys';
import type { Behavior, Trigger } from '../api/types';
import { usePersistedQuery } from '../session/use-persisted-query';

export interface Names {
  trigger: Pick<Trigger, 'id' | 'name' | 'archived' | 'placeholder' | 'plan'>[];
  behavior: Pick<Behavior, 'id' | 'name' | 'archived' | 'goal'>[];
}

/** One page of each, however many there are. A name beyond it can still be typed. */
export function useNames(): UseQueryResult<Names> {
  return usePersistedQuery(queryKeys.names, async (api) => {
    const limit = LARGEST_PAGE;
    const [triggers, behaviors] = await Promise.all([
      dataOf(
        api.GET('/api/v1/triggers', {
          params: { query: { limit, only: 'id,name,archived,placeholder,plan' } },
        }),
      ),
      dataOf(
        api.GET('/api/v1/behaviors', {
          params: { query: { limit, inJournal: true, only: 'id,name,archived,goal' } },
        }),
      ),
    ]);
    return { trigger: triggers.data, behavior: behaviors.data };
  });
}
