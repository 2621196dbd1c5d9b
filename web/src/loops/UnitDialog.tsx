import { i18n } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { type Behavior, LIMITS } from '../api/types';
import { GoalOrPlanDialog } from '../conflicts/GoalOrPlanDialog';
import { paragraphOf } from '../text/sentences';
import { AmountField } from '../ui/AmountField';
import { TextField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import type { DialogProps } from './records';
import { useUnitForm } from './use-unit-form';

const COMMON_UNITS = [
  msg({ message: 'minutes', context: 'unit, to follow a number' }),
  msg({ message: 'hours', context: 'unit, to follow a number' }),
  msg({ message: 'pages', context: 'unit, to follow a number' }),
  msg({ message: 'km', context: 'unit, to follow a number' }),
  msg({ message: 'steps', context: 'unit, to follow a number' }),
  msg({ message: 'glasses', context: 'unit, to follow a number' }),
  msg({ message: 'cigarettes', context: 'unit, to follow a number' }),
];

export function UnitDialog({ parent, onClose }: DialogProps<Behavior>): ReactNode {
  const form = useUnitForm(parent, onClose);
  const behavior = <UserText>{parent.name}</UserText>;
  return (
    <GoalOrPlanDialog title={<Trans>A unit for {behavior}</Trans>} form={form}>
      <TextField
        label={t`Unit`}
        required
        pattern=".*\S.*"
        limit={LIMITS.unit}
        autoCapitalize="none"
        placeholder={t`minutes, pages, cigarettes`}
        suggestions={COMMON_UNITS.map((unit) => i18n._(unit))}
        {...form.bind('unit')}
      />
      <AmountField
        label={t`Usual amount`}
        hint={t`One tap logs this much, and you can change it at once.`}
        {...form.bind('usualAmount')}
      />
      <p className="small">
        {paragraphOf([
          parent.unit
            ? t`Another unit changes only the word: your amounts and your goal keep their numbers.`
            : t`An entry with no amount counts as one.`,
          t`No other user sees your units.`,
        ])}
      </p>
    </GoalOrPlanDialog>
  );
}
