import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { LIMITS, type Trigger } from '../api/types';
import { GoalOrPlanDialog } from '../conflicts/GoalOrPlanDialog';
import { NameField } from '../entries/NameField';
import { TextField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import type { DialogProps } from './records';
import { usePlanForm } from './use-plan-form';

export function PlanDialog({ parent, records, onClose }: DialogProps<Trigger>): ReactNode {
  const form = usePlanForm(parent, records, onClose);
  const trigger = <UserText>{parent.name}</UserText>;

  return (
    <GoalOrPlanDialog title={<Trans>A plan for {trigger}</Trans>} form={form}>
      <p className="muted">
        <Trans>Name something to do, not something to avoid: the urge needs somewhere to go.</Trans>
      </p>
      <NameField kind="behavior" label={t`When it comes, I will`} {...form.bind('behaviorName')} />
      <TextField
        label={t`Note`}
        lines={1}
        limit={LIMITS.shortText}
        placeholder={t`What makes it easier?`}
        {...form.bind('note')}
      />
    </GoalOrPlanDialog>
  );
}
