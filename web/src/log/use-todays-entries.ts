import { useEffect } from 'react';
import { invalidate } from '../api/invalidate';
import { affectedBy, queryKeys } from '../api/query-keys';
import { matchesFilter, readEntries } from '../entries/read-entries';
import type { Entry, EntryPage } from '../model/entry';
import { overlay } from '../model/overlay';
import { useAccount, useSession } from '../session/context';
import { useLocalChanges } from '../session/use-outbox-state';
import { usePersistedQuery } from '../session/use-persisted-query';
import { useToday } from '../session/use-today';
import type { Day } from '../time/days';

const MAX_SHOWN = 20;

export function useTodaysEntries(): { entries: Entry[]; isLoading: boolean; hasMore: boolean } {
  const { queries } = useSession();
  const { dayStartHour } = useAccount();
  const today = useToday();
  const filter = { from: today, to: today };
  const { data, isFetched } = usePersistedQuery<EntryPage & { day: Day }>(
    queryKeys.todaysEntries,
    async (api) => ({
      day: today,
      ...(await readEntries(api, { ...filter, limit: MAX_SHOWN })),
    }),
  );
  const isOfAnotherDay = data !== undefined && data.day !== today;

  // The screen was left open overnight.
  useEffect(() => {
    if (isOfAnotherDay) void invalidate(queries, affectedBy.journal, { cancelRefetch: false });
  }, [isOfAnotherDay, queries]);

  // The device's copy may be from yesterday, or hold an entry that was since moved to another day.
  const entries = overlay(data?.data ?? [], useLocalChanges(data?.readAt), () => true).filter(
    ({ values }) => matchesFilter(filter, values, dayStartHour),
  );
  return {
    entries,
    isLoading: !data && !isFetched,
    hasMore: !isOfAnotherDay && Boolean(data?.links.next),
  };
}
