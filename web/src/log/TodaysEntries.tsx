import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { EntryList } from '../entries/EntryList';
import { Section } from '../ui/Screen';
import { Loading } from '../ui/states';
import { useTodaysEntries } from './use-todays-entries';

export function TodaysEntries(): ReactNode {
  const { entries, isLoading, hasMore } = useTodaysEntries();
  return (
    <Section title="Today">
      {entries.length > 0 && <EntryList entries={entries} />}
      {entries.length === 0 &&
        (isLoading ? (
          <Loading rows={1} />
        ) : (
          <p className="card muted">Nothing yet. What you log today shows up here.</p>
        ))}
      {hasMore && (
        <Link to="/journal" className="button quiet">
          The rest is in the journal
        </Link>
      )}
    </Section>
  );
}
