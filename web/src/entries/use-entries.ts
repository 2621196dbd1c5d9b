import { queryKeys } from '../api/query-keys';
import { type Pages, usePages } from '../api/use-pages';
import type { Entry, EntryPage } from '../model/entry';
import { overlay } from '../model/overlay';
import { useAccount, useApi } from '../session/context';
import { useLocalChanges } from '../session/use-outbox-state';
import { instantOf } from '../time/days';
import { type EntryFilter, matchesFilter, readEntries } from './read-entries';

/** The pages read so far, with what is still in the outbox laid over them. */
export function useEntries(
  filter: EntryFilter,
  limit: number,
): { query: Pages<EntryPage>; entries: Entry[] } {
  const api = useApi();
  const { dayStartHour } = useAccount();
  const query = usePages([...queryKeys.entries, filter, limit], (cursor) =>
    readEntries(api, { ...filter, limit, cursor }),
  );
  const pages = query.data?.pages ?? [];
  const listed = pages.flatMap(({ data }) => data);
  const last = query.hasNextPage ? listed.at(-1) : undefined;
  const oldest = last ? instantOf(last.values.occurredAt) : -Infinity;
  const entries = overlay(
    listed,
    useLocalChanges(pages[0]?.readAt),
    (values) =>
      instantOf(values.occurredAt) >= oldest && matchesFilter(filter, values, dayStartHour),
  );
  return { query, entries };
}
