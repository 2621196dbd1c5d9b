import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Name } from '../ui/Name';
import type { Plan } from './axis';

export function PlanName({ plan }: { plan: Pick<Plan, 'trigger' | 'behavior'> }): ReactNode {
  const behavior = <Name of={plan.behavior} />;
  const trigger = <Name of={plan.trigger} />;
  return (
    <Trans>
      {behavior} after {trigger}
    </Trans>
  );
}
