import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Behavior } from '../api/types';
import { GoalOrPlanDialog } from '../conflicts/GoalOrPlanDialog';
import { amountIn, typedFormOf } from '../text/amounts';
import { paragraphOf } from '../text/sentences';
import { AmountField } from '../ui/AmountField';
import { Checkbox } from '../ui/Checkbox';
import { type Option, SegmentedControl, SelectField } from '../ui/fields';
import { TextWithUnits, UserText } from '../ui/UserText';
import type { DialogProps } from './records';
import { describeValues, type GoalValues, parsePace, useGoalForm } from './use-goal-form';

export function GoalDialog({ parent, onClose }: DialogProps<Behavior>): ReactNode {
  const form = useGoalForm(parent, onClose);
  const behavior = <UserText>{parent.name}</UserText>;
  const { goal, amount } = form.values;
  const amountField = form.bind('amount');
  const hasAmount = amount !== undefined;
  const directions: Option<GoalValues['goal']>[] = [
    ['build', t`Do more of it`],
    ['break', t`Cut down`],
  ];

  return (
    <GoalOrPlanDialog title={<Trans>A goal for {behavior}</Trans>} form={form}>
      <SegmentedControl label={t`Goal`} options={directions} {...form.bind('goal')} />
      <Checkbox
        value={hasAmount}
        onChange={(isWanted) => {
          amountField.onChange(isWanted ? typedFormOf(parent.amount) : undefined);
        }}
      >
        {goal === 'build' ? t`Aim for an amount` : t`Set a limit`}
      </Checkbox>
      {(goal === 'build' || hasAmount) && (
        <div className="pair">
          {hasAmount && (
            <AmountField
              label={goal === 'build' ? t`Amount` : t`Limit`}
              unit={parent.unit}
              required
              isAboveZero={goal === 'build'}
              isLimit={goal !== 'build'}
              {...amountField}
              value={amount}
            />
          )}
          <PaceFields hasAmount={hasAmount} {...form.bind('pace')} />
        </div>
      )}
      {typeof amountIn(amount ?? '') === 'number' && (
        <p role="status">
          <strong>
            <TextWithUnits>{describeValues(form.values, parent.unit)}</TextWithUnits>
          </strong>
        </p>
      )}
      <p className="small">{explanationOf(form.values, parent)}</p>
    </GoalOrPlanDialog>
  );
}

function explanationOf({ goal, amount }: GoalValues, stored: Behavior): string {
  const forgetting =
    stored.amount !== null &&
    goal !== stored.goal &&
    t`This is a new goal, so the amounts of the old one are forgotten.`;
  const sentences =
    amount === undefined
      ? [
          goal === 'build'
            ? t`Its strength grows each time you do it, and one missed day does not undo it.`
            : t`You will see how many urges you resisted, and your days free of it.`,
        ]
      : [
          goal === stored.goal
            ? t`A change holds from the start of the running period. Earlier ones are still judged by what held then.`
            : t`You can change it step by step, and keep your streak.`,
          !stored.unit &&
            t`Each entry counts as one. To count minutes or pages, choose Unit in the behavior’s menu.`,
        ];
  return paragraphOf([forgetting, ...sentences, t`No other user sees your goals.`]);
}

interface PaceProps {
  hasAmount: boolean;
  value: string;
  onChange: (pace: string) => void;
}

function PaceFields({ hasAmount, value, onChange }: PaceProps): ReactNode {
  const { times, days } = parsePace(value);
  const periods: Option<number>[] = [
    [1, t`Daily`],
    [7, t`Weekly`],
    [days === 31 ? 31 : 30, t`Monthly`],
  ];
  // One that was set through the API.
  if (!periods.some(([length]) => length === days))
    periods.push([days, plural(days, { one: 'Every # day', other: 'Every # days' })]);
  const counts = Array.from({ length: days }, (_, index): Option<number> => {
    const count = index + 1;
    return [count, plural(count, { one: '# day', other: '# days' })];
  });
  return (
    <>
      <SelectField
        label={hasAmount ? t`Period` : t`How often`}
        options={periods}
        value={days}
        onChange={(length) => {
          onChange(`${Math.min(days === 1 ? 3 : times, length)}/${length}`);
        }}
      />
      {days > 1 && !hasAmount && (
        <SelectField
          label={t`On how many days`}
          options={counts}
          value={times}
          onChange={(count) => {
            onChange(`${count}/${days}`);
          }}
        />
      )}
    </>
  );
}
