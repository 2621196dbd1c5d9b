import type { ReactNode } from 'react';
import { type Behavior, LIMITS } from '../api/types';
import { GoalOrPlanDialog } from '../conflicts/GoalOrPlanDialog';
import { AmountField } from '../ui/AmountField';
import { TextField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import type { DialogProps } from './records';
import { useUnitForm } from './use-unit-form';

const COMMON_UNITS = ['minutes', 'hours', 'pages', 'km', 'steps', 'glasses', 'cigarettes'];

export function UnitDialog({ parent, onClose }: DialogProps<Behavior>): ReactNode {
  const form = useUnitForm(parent, onClose);
  return (
    <GoalOrPlanDialog
      title={
        <>
          A unit for <UserText>{parent.name}</UserText>
        </>
      }
      form={form}
    >
      <TextField
        label="Unit"
        required
        pattern=".*\S.*"
        limit={LIMITS.unit}
        autoCapitalize="none"
        placeholder="minutes, pages, cigarettes"
        suggestions={COMMON_UNITS}
        {...form.bind('unit')}
      />
      <AmountField
        label="Usual amount"
        hint="One tap logs this much, and you can change it at once."
        {...form.bind('usualAmount')}
      />
      <p className="small">
        {parent.unit
          ? 'Another unit changes only the word: your amounts and your goal keep their numbers.'
          : 'An entry with no amount counts as one.'}{' '}
        No other user sees your units.
      </p>
    </GoalOrPlanDialog>
  );
}
