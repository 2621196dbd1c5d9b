import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { ChangedElsewhere } from './ChangedElsewhere';
import type { GoalOrPlanForm } from './use-goal-or-plan-form';

interface Props<Values> {
  title: ReactNode;
  form: GoalOrPlanForm<Values>;
  children: ReactNode;
}

/** The dialog of a `useGoalOrPlanForm`. It shows its fields, or the versions to choose between. */
export function GoalOrPlanDialog<Values>({ title, form, children }: Props<Values>): ReactNode {
  const { chooser, remove } = form;
  return (
    <FormDialog
      title={title}
      submitLabel={chooser ? t`Save my choice` : t`Save`}
      submission={form.submission}
      onSubmit={form.save}
      onClose={form.close}
      onCancel={form.cancel}
      otherAction={
        remove && (
          <Button variant="quiet" isDestructive onClick={remove}>
            <Trans>Remove</Trans>
          </Button>
        )
      }
    >
      {chooser ? <ChangedElsewhere {...chooser} /> : children}
    </FormDialog>
  );
}
