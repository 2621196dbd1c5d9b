import type { ReactNode } from 'react';
import type { Behavior } from '../api/types';
import { GoalOrPlanDialog } from '../conflicts/GoalOrPlanDialog';
import { formatCount } from '../text/numbers';
import { type Option, SegmentedControl, SelectField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import type { DialogProps } from './records';
import { type GoalValues, parsePace, useGoalForm } from './use-goal-form';

const DIRECTIONS: Option<GoalValues['goal']>[] = [
  ['build', 'Do more of it'],
  ['break', 'Cut down'],
];

export function GoalDialog({ parent, onClose }: DialogProps<Behavior>): ReactNode {
  const form = useGoalForm(parent, onClose);
  const { goal } = form.values;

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
      {goal === 'build' && <PaceFields {...form.bind('pace')} />}
      <p className="small">
        {goal === 'build'
          ? 'Its strength grows each time you do it, and one missed day does not undo it.'
          : 'You will see how many urges you resisted, and your days free of it.'}{' '}
        No other user sees your goals.
      </p>
    </GoalOrPlanDialog>
  );
}

function PaceFields({
  value,
  onChange,
}: {
  value: string;
  onChange: (pace: string) => void;
}): ReactNode {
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
    <div className="pair">
      <SelectField
        label="How often"
        options={periods}
        value={days}
        onChange={(length) => {
          onChange(`${Math.min(days === 1 ? 3 : times, length)}/${length}`);
        }}
      />
      {days > 1 && (
        <SelectField
          label="On how many days"
          options={counts}
          value={times}
          onChange={(count) => {
            onChange(`${count}/${days}`);
          }}
        />
      )}
    </div>
  );
}
