import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { formatCount, formatNumber } from '../text/numbers';
import { formatDay } from '../time/format';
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
    <Section title="Are your plans working?">
      <Loaded query={query} rows={1}>
        {({ data }) =>
          data.length === 0 ? (
            <p className="card muted">
              A plan says what you will do when a trigger comes. Make one under Loops, keep logging
              that trigger, and you will see before and after.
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
  return (
    <article className="card stack">
      <p>
        <Name of={plan.behavior} /> after <Name of={plan.trigger} />. {planSentence(plan)}
      </p>
      <Side label="Before" side={plan.before} className="unrated" />
      <Side
        label={
          <>
            Since <bdi>{formatDay(plan.since)}</bdi>
          </>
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
      <span>
        {formatNumber(followed)} of {formatCount(count, 'time')}
      </span>
      <Meter share={followed / count} className={props.className} />
    </div>
  );
}
