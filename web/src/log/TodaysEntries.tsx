import { type ReactNode, useEffect } from 'react';
import { Link } from 'wouter';
import { invalidate } from '../api/invalidate';
import { affectedBy, queryKeys } from '../api/query-keys';
import { EntryList } from '../entries/EntryList';
import { matches, readEntries } from '../entries/read-entries';
import { overlay } from '../model/overlay';
import type { KeptToday } from '../outbox/kept-today';
import { useAccount, useSession } from '../session/context';
import { useKeptQuery } from '../session/use-kept-query';
import { useUnseen } from '../session/use-outbox';
import { useToday } from '../session/use-today';
import { Section } from '../ui/Screen';
import { Loading } from '../ui/states';

const MAX_SHOWN = 20;

export function TodaysEntries(): ReactNode {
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
  return (
    <Section title="Today">
      {entries.length > 0 && <EntryList entries={entries} />}
      {entries.length === 0 &&
        (data || isFetched ? (
          <p className="card muted">Nothing yet. What you log today shows up here.</p>
        ) : (
          <Loading rows={1} />
        ))}
      {!isOfAnotherDay && data?.links.next && (
        <Link to="/journal" className="button quiet">
          The rest is in the journal
        </Link>
      )}
    </Section>
  );
}
