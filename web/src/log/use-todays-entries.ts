import { useEffect } from 'react';
import { invalidate } from '../api/invalidate';
import { affectedBy, queryKeys } from '../api/query-keys';
import { matches, readEntries } from '../entries/read-entries';
import type { Entry } from '../model/entry';
import { overlay } from '../model/overlay';
import type { KeptToday } from '../outbox/kept-today';
import { useAccount, useSession } from '../session/context';
import { useKeptQuery } from '../session/use-kept-query';
import { useUnseen } from '../session/use-outbox-state';
import { useToday } from '../session/use-today';

const MAX_SHOWN = 20;

export function useTodaysEntries(): { entries: Entry[]; isLoading: boolean; hasMore: boolean } {
  const { queries } = useSession();
  const { dayStartHour } = useAccount();
  const today = useToday();
  const filter = { from: today, to: today };
  const { data, isFetched } = useKeptQuery<KeptToday>(queryKeys.todaysEntries, async (api) => ({
    day: today,
    ...(await readEntries(api, { ...filter, limit: MAX_SHOWN })),
  }));
  const isOfAnotherDay = data !== undefined && data.day !== today;

  // The screen was left open overnight.
  useEffect(() => {
    if (isOfAnotherDay) void invalidate(queries, affectedBy.journal, { cancelRefetch: false });
  }, [isOfAnotherDay, queries]);

  // The device's copy may be from yesterday, or hold an entry that was since moved to another day.
  const entries = overlay(data?.data ?? [], useUnseen(data?.readAt), () => true).filter(
    ({ values }) => matches(filter, values, dayStartHour),
  );
  return {
    entries,
    isLoading: !data && !isFetched,
    hasMore: !isOfAnotherDay && Boolean(data?.links.next),
  };
}
