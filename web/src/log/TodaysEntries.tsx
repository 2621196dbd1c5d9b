import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { EntryList } from '../entries/EntryList';
import { Section } from '../ui/Screen';
import { Loading } from '../ui/states';
import { useTodaysEntries } from './use-todays-entries';

export function TodaysEntries(): ReactNode {
  const { entries, isLoading, hasMore } = useTodaysEntries();
  return (
    <Section title={t`Today`}>
      {entries.length > 0 && <EntryList entries={entries} />}
      {entries.length === 0 &&
        (isLoading ? (
          <Loading rows={1} />
        ) : (
          <p className="card muted">
            <Trans>Nothing yet. What you log today shows up here.</Trans>
          </p>
        ))}
      {hasMore && (
        <Link to="/journal" className="button quiet">
          <Trans>The rest is in the journal</Trans>
        </Link>
      )}
    </Section>
  );
}
