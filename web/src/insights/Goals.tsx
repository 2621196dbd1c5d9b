import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { describeGoal } from '../model/goal-words';
import { formatPercent } from '../text/numbers';
import { Meter } from '../ui/Meter';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { ShowMoreList } from '../ui/ShowMoreList';
import { Loaded } from '../ui/states';
import { TextWithUnits } from '../ui/UserText';
import { goalSentence } from './sentences';
import { type Range, useGoalProgress } from './use-insights';

export function Goals({ from }: Range): ReactNode {
  const query = useGoalProgress({ from });
  return (
    <Section title={t`Goals`}>
      <Loaded query={query} rows={2}>
        {({ data }) =>
          data.length === 0 ? (
            <p className="card muted">
              <Trans>
                Under Loops, give a behavior a goal: to do more of it, or to cut down. Its strength
                shows here.
              </Trans>
            </p>
          ) : (
            <ShowMoreList items={data} count={10}>
              {(goals) => (
                <ul className="card flush divided">
                  {goals.map((goal) => (
                    <GoalRow key={goal.behavior.id} goal={goal} />
                  ))}
                </ul>
              )}
            </ShowMoreList>
          )
        }
      </Loaded>
    </Section>
  );
}

function GoalRow({ goal }: { goal: Schemas['GoalProgressDto'] }): ReactNode {
  const share = goal.goal === 'build' ? goal.strength : goal.resistedShare;
  return (
    <li className="goal-progress">
      <p className="row apart">
        <Name of={goal.behavior} />
        <span className="tag">
          <span>
            <TextWithUnits>{describeGoal(goal)}</TextWithUnits>
          </span>
        </span>
      </p>
      <p>{goalSentence(goal)}</p>
      {share !== null && share >= 0.005 && (
        <div className="figure">
          <span>
            {goal.goal === 'build'
              ? t({
                  message: 'Strength',
                  comment: 'How firmly a habit has taken hold, in percent.',
                })
              : t({ message: 'Resisted', context: 'a share of urges' })}
          </span>
          <span>{formatPercent(share)}</span>
          <Meter share={share} />
        </div>
      )}
    </li>
  );
}
