import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type Api, dataOf } from '../api/client';
import { LARGEST_PAGE, readAllPages } from '../api/pages';
import { readBehavior, readTrigger, WITHOUT_ENTRIES } from '../api/parents';
import { queryKeys } from '../api/query-keys';
import type { Behavior, Loop, ParentKind, Trigger } from '../api/types';
import { useApi } from '../session/context';

export type Parent = (Trigger & { kind: 'trigger' }) | (Behavior & { kind: 'behavior' });

export interface Records {
  parents: Parent[];
  /** The most frequent first. */
  loops: Loop[];
  isTruncated: boolean;
}

export interface DialogProps<Of = Parent> {
  parent: Of;
  records: Records;
  onClose: () => void;
}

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

/** The same trigger or behavior, as it is now. */
export async function reread(
  api: Api,
  { kind, id }: Parent,
): Promise<Parent & { version: string }> {
  if (kind === 'trigger') {
    const { record, version } = await readTrigger(api, id);
    return { ...record, kind, version };
  }
  const { record, version } = await readBehavior(api, id);
  return { ...record, kind, version };
}

export function loopsOf({ kind, id }: Parent, { loops }: Records): Loop[] {
  return loops.filter((loop) => loop[kind].id === id);
}

export function entryCountOf(loops: Loop[]): number {
  return loops.reduce((sum, { count, resisted }) => sum + count + resisted, 0);
}

export function otherKind(kind: ParentKind): ParentKind {
  return kind === 'trigger' ? 'behavior' : 'trigger';
}
