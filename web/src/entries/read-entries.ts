import { type Api, dataOf } from '../api/client';
import type { operations } from '../api/schema';
import type { Schemas } from '../api/types';
import { type Entry, type EntryPage, type EntryValues, valuesOf } from '../model/entry';
import { hasEveryWord } from '../text/names';
import { dayOf } from '../time/days';
import { monotonicTime } from '../time/monotonic-time';

type Query = NonNullable<operations['entries_list']['parameters']['query']>;

export type EntryFilter = Pick<
  Query,
  'q' | 'triggerId' | 'behaviorId' | 'mood' | 'resisted' | 'from' | 'to'
>;

export async function readEntries(api: Api, query: Query): Promise<EntryPage> {
  const readAt = monotonicTime();
  const { data, links } = await dataOf(
    api.GET('/api/v1/entries', {
      params: { query: { ...query, include: 'trigger,behavior', exclude: 'links' } },
    }),
  );
  return { readAt, links, data: entriesOf(data) };
}

/** Of rows that include their trigger and behavior. */
export function entriesOf(listed: Schemas['ListedEntryDto'][]): Entry[] {
  const rows = listed as Required<Schemas['ListedEntryDto']>[];
  return rows.map((row) => ({ id: row.id, values: valuesOf(row, row) }));
}

/** The server's filter, for entries that the server does not have yet. */
export function matchesFilter(
  filter: EntryFilter,
  values: EntryValues,
  dayStartHour: number,
): boolean {
  const { trigger, behavior, description, reward, result } = values;
  const day = dayOf(values.occurredAt, dayStartHour);
  const allows = <Value>(wanted: Value | undefined, actual: Value): boolean =>
    wanted === undefined || wanted === actual;
  return (
    allows(filter.triggerId, trigger.id) &&
    allows(filter.behaviorId, behavior.id) &&
    allows(filter.mood, values.mood) &&
    allows(filter.resisted, values.resisted) &&
    day >= (filter.from ?? day) &&
    day <= (filter.to ?? day) &&
    hasEveryWord(
      [trigger.name, behavior.name, description, reward, result].join(' '),
      filter.q ?? '',
    )
  );
}
