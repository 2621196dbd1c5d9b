import type { ReactNode } from 'react';
import type { Behavior } from '../api/types';
import { GoalOrPlanDialog } from '../conflicts/GoalOrPlanDialog';
import { amountIn, typedFormOf } from '../text/amounts';
import { formatCount } from '../text/numbers';
import { AmountField } from '../ui/AmountField';
import { Checkbox } from '../ui/Checkbox';
import { type Option, SegmentedControl, SelectField } from '../ui/fields';
import { TextWithUnits, UserText } from '../ui/UserText';
import type { DialogProps } from './records';
import { describeValues, type GoalValues, parsePace, useGoalForm } from './use-goal-form';

const DIRECTIONS: Option<GoalValues['goal']>[] = [
  ['build', 'Do more of it'],
  ['break', 'Cut down'],
];

export function GoalDialog({ parent, onClose }: DialogProps<Behavior>): ReactNode {
  const form = useGoalForm(parent, onClose);
  const { goal, amount } = form.values;
  const amountField = form.bind('amount');
  const hasAmount = amount !== undefined;

  return (
    <GoalOrPlanDialog
      title={
        <>
          A goal for <UserText>{parent.name}</UserText>
        </>
      }
      form={form}
    >
      <SegmentedControl label="Goal" options={DIRECTIONS} {...form.bind('goal')} />
      <Checkbox
        value={hasAmount}
        onChange={(isWanted) => {
          amountField.onChange(isWanted ? typedFormOf(parent.amount) : undefined);
        }}
      >
        {goal === 'build' ? 'Aim for an amount' : 'Set a limit'}
      </Checkbox>
      {(goal === 'build' || hasAmount) && (
        <div className="pair">
          {hasAmount && (
            <AmountField
              label={goal === 'build' ? 'Amount' : 'Limit'}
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
      <p className="small">{explanationOf(form.values, parent)} No other user sees your goals.</p>
    </GoalOrPlanDialog>
  );
}

function explanationOf({ goal, amount }: GoalValues, stored: Behavior): string {
  const forgetting =
    stored.amount !== null &&
    goal !== stored.goal &&
    'This is a new goal, so the amounts of the old one are forgotten.';
  const sentences =
    amount === undefined
      ? [
          goal === 'build'
            ? 'Its strength grows each time you do it, and one missed day does not undo it.'
            : 'You will see how many urges you resisted, and your days free of it.',
        ]
      : [
          goal === stored.goal
            ? 'A change holds from the start of the running period. Earlier ones are still judged by what held then.'
            : 'You can change it step by step, and keep your streak.',
          !stored.unit &&
            'Each entry counts as one. To count minutes or pages, choose Unit in the behavior’s menu.',
        ];
  return [forgetting, ...sentences].filter(Boolean).join(' ');
}

interface PaceProps {
  hasAmount: boolean;
  value: string;
  onChange: (pace: string) => void;
}

function PaceFields({ hasAmount, value, onChange }: PaceProps): ReactNode {
  const { times, days } = parsePace(value);
  const periods: Option<number>[] = [
    [1, 'Daily'],
    [7, 'Weekly'],
    [days === 31 ? 31 : 30, 'Monthly'],
  ];
  // One that was set through the API.
  if (!periods.some(([length]) => length === days))
    periods.push([days, `Every ${formatCount(days, 'day')}`]);
  const counts = Array.from({ length: days }, (_, index): Option<number> => [
    index + 1,
    formatCount(index + 1, 'day'),
  ]);
  return (
    <>
      <SelectField
        label={hasAmount ? 'Period' : 'How often'}
        options={periods}
        value={days}
        onChange={(length) => {
          onChange(`${Math.min(days === 1 ? 3 : times, length)}/${length}`);
        }}
      />
      {days > 1 && !hasAmount && (
        <SelectField
          label="On how many days"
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
