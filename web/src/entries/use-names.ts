import type { UseQueryResult } from '@tanstack/react-query';
import { useCallback } from 'react';
import { dataOf } from '../api/client';
import { LARGEST_PAGE } from '../api/pages';
import { queryKeys } from '../api/query-keys';
import type { Behavior, Trigger } from '../api/types';
import type { Named } from '../model/entry';
import { useSession } from '../session/context';
import { usePersistedQuery } from '../session/use-persisted-query';
import { isSameName } from '../text/names';

export interface Names {
  trigger: Pick<Trigger, 'id' | 'name' | 'archived' | 'placeholder' | 'plan'>[];
  behavior: (Pick<Behavior, 'id' | 'name' | 'archived' | 'goal'> & Measure)[];
}

/** Release 0.2.0 did not store these on the device. */
export type Measure = Partial<Pick<Behavior, 'unit' | 'usualAmount'>>;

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
          params: {
            query: { limit, inJournal: true, only: 'id,name,archived,goal,unit,usualAmount' },
          },
        }),
      ),
    ]);
    return { trigger: triggers.data, behavior: behaviors.data };
  });
}

/** What a behavior is measured in. */
export function useMeasure(behavior: Named): Measure {
  return measureOf(behavior, useNames().data);
}

/** The same at the moment of a tap, for a caller that should not render whenever the names do. */
export function useReadMeasure(): (behavior: Named) => Measure {
  const { queries } = useSession();
  return useCallback(
    (behavior) => measureOf(behavior, queries.getQueryData(queryKeys.names)),
    [queries],
  );
}

function measureOf({ id, name }: Named, names: Names | undefined): Measure {
  return (
    names?.behavior.find((known) => (id ? known.id === id : isSameName(known.name, name))) ?? {}
  );
}
