import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { formatDay } from '../time/format';
import { formatTimesFollowed } from '../text/numbers';
import { Meter } from '../ui/Meter';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { ShowMoreList } from '../ui/ShowMoreList';
import { Loaded } from '../ui/states';
import { isTooEarly, planSentence } from './sentences';
import { usePlanProgress } from './use-insights';

/** Always over all time, since a plan is compared with the time before it. */
export function Plans(): ReactNode {
  const query = usePlanProgress();
  return (
    <Section title={t`Are your plans working?`}>
      <Loaded query={query} rows={1}>
        {({ data }) =>
          data.length === 0 ? (
            <p className="card muted">
              <Trans>
                A plan says what you will do when a trigger comes. Make one under Loops, keep
                logging that trigger, and you will see before and after.
              </Trans>
            </p>
          ) : (
            <ShowMoreList items={data} count={5}>
              {(plans) => plans.map((plan) => <PlanCard key={plan.trigger.id} plan={plan} />)}
            </ShowMoreList>
          )
        }
      </Loaded>
    </Section>
  );
}

function PlanCard({ plan }: { plan: Schemas['PlanProgressDto'] }): ReactNode {
  const behavior = <Name of={plan.behavior} />;
  const trigger = <Name of={plan.trigger} />;
  const day = formatDay(plan.since);
  return (
    <article className="card stack">
      <p>
        <Trans>
          {behavior} after {trigger}.
        </Trans>{' '}
        {planSentence(plan)}
      </p>
      <Side
        label={t({ message: 'Before', comment: 'The time before a plan was made.' })}
        side={plan.before}
        className="unrated"
      />
      <Side
        label={
          <Trans>
            Since <bdi>{day}</bdi>
          </Trans>
        }
        side={plan.after}
      />
    </article>
  );
}

function Side(props: {
  label: ReactNode;
  side: Schemas['PlanSideDto'];
  className?: string;
}): ReactNode {
  const { followed, count } = props.side;
  if (isTooEarly(props.side)) return null;
  return (
    <div className="figure">
      <span>{props.label}</span>
      <span>{formatTimesFollowed(props.side)}</span>
      <Meter share={followed / count} className={props.className} />
    </div>
  );
}
