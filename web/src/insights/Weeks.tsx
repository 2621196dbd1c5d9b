import { t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { chartStart } from '../charts/axis';
import { WeeklyCharts } from '../charts/WeeklyCharts';
import { useAccount } from '../session/context';
import { useToday } from '../session/use-today';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { type Range, useWeeks } from './use-insights';

export function Weeks({ from }: Range): ReactNode {
  const { weekStart } = useAccount();
  const today = useToday();
  const query = useWeeks({ from: from && chartStart(from, today, weekStart), to: today });
  return (
    <Section title={t`Over the weeks`}>
      <Loaded query={query}>
        {(weeks) => <WeeklyCharts weeks={weeks} to={today} count={3} />}
      </Loaded>
    </Section>
  );
}
