import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntrySummary } from '../entries/EntryList';
import { MeanMood } from '../entries/MeanMood';
import type { Entry, Named } from '../model/entry';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { UserLines } from '../ui/UserText';
import type { Finding } from './help';

const MAX_BETTER = 3;

export function YourPlan({ behavior, note }: { behavior: Named; note?: string | null }): ReactNode {
  return (
    <section className="card your-plan" aria-label={t`Your plan`}>
      <p className="row label">
        <Route /> <Trans>Your plan</Trans>
      </p>
      <p className="lead">
        <Name of={behavior} />
      </p>
      {note && <UserLines>{note}</UserLines>}
    </section>
  );
}

export function FeltBetter({ finding, habit }: { finding: Finding; habit: Named }): ReactNode {
  return (
    <Section title={t`What has clearly felt better`}>
      <div className="card stack">
        {finding.better.slice(0, MAX_BETTER).map(({ behavior, meanMood, rated }) => (
          <MeanMood
            key={behavior?.id ?? ''}
            name={behavior?.name}
            meanMood={meanMood}
            rated={rated}
          />
        ))}
        <p className="small">
          <Trans>Compared with</Trans>
        </p>
        <MeanMood name={habit.name} meanMood={finding.meanMood} rated={finding.rated} />
      </div>
    </Section>
  );
}

export function LastTimes({ entries }: { entries: Entry[] }): ReactNode {
  if (entries.length === 0) return null;
  return (
    <Section title={t`How it felt the last times`}>
      <ul className="card flush divided">
        {entries.map(({ id, values }) => (
          <li key={id} className="entry">
            <EntrySummary values={values} heading="date" />
          </li>
        ))}
      </ul>
    </Section>
  );
}
