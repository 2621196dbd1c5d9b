import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { EntrySummary } from '../entries/EntryList';
import { useNames } from '../entries/use-names';
import type { Entry } from '../model/entry';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { UserLines } from '../ui/UserText';

export function Notes(props: { entries: Entry[]; plans: Schemas['ReviewedPlanDto'][] }): ReactNode {
  const triggers = useNames().data?.trigger ?? [];
  const plans = props.plans.flatMap(({ trigger }) => {
    const note = triggers.find(({ id }) => id === trigger.id)?.plan?.note;
    return note ? { trigger, note } : [];
  });
  return (
    <Section title={t`Notes`}>
      <ul className="card flush divided notes">
        {plans.map(({ trigger, note }) => (
          <li key={trigger.id} className="item">
            <div>
              <PlanHeading of={trigger} /> <UserLines>{note}</UserLines>
            </div>
          </li>
        ))}
        {props.entries.map(({ id, values }) => (
          <li key={id} className="entry">
            <EntrySummary values={values} heading="loop and date" />
          </li>
        ))}
        {props.entries.length === 0 && (
          <li className="item muted">
            <Trans>No entry in this time has a note.</Trans>
          </li>
        )}
      </ul>
    </Section>
  );
}

function PlanHeading({ of }: { of: { name: string } }): ReactNode {
  const trigger = <Name of={of} />;
  return <Trans>The plan for {trigger}</Trans>;
}
