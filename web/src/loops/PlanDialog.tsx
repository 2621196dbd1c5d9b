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

  return (
    <GoalOrPlanDialog
      title={
        <>
          A plan for <UserText>{parent.name}</UserText>
        </>
      }
      form={form}
    >
      <p className="muted">
        Name something to do, not something to avoid: the urge needs somewhere to go.
      </p>
      <NameField kind="behavior" label="When it comes, I will" {...form.bind('behaviorName')} />
      <TextField
        label="Note"
        lines={1}
        limit={LIMITS.shortText}
        placeholder="What makes it easier?"
        {...form.bind('note')}
      />
    </GoalOrPlanDialog>
  );
}
