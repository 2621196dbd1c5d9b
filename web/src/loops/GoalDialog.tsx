import type { ReactNode } from 'react';
import { readBehavior, writeParams } from '../api/parents';
import { affectedBy } from '../api/query-keys';
import type { Behavior } from '../api/types';
import { DecisionDialog } from '../conflicts/DecisionDialog';
import { describeGoal } from '../model/goal-words';
import { useApi } from '../session/context';
import { counted } from '../text/numbers';
import { type Option, Segments, SelectField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import type { DialogProps } from './records';

interface Values {
  goal: 'build' | 'break';
  /** As "times/days". */
  pace: string;
}

const DEFAULTS: Values = { goal: 'build', pace: '1/1' };

const DIRECTIONS: Option<Values['goal']>[] = [
  ['build', 'Do more of it'],
  ['break', 'Cut down'],
];

function valuesOf({ goal, times, days }: Behavior): Values | null {
  return goal && { goal, pace: `${times ?? 1}/${days ?? 1}` };
}

function partsOf(pace: string): { times: number; days: number } {
  const [times = 1, days = 1] = pace.split('/').map(Number);
  return { times, days };
}

export function GoalDialog({ parent, onClose }: DialogProps<Behavior>): ReactNode {
  const api = useApi();

  async function read(): Promise<{ values: Values | null; version: string }> {
    const { record, version } = await readBehavior(api, parent.id);
    return { values: valuesOf(record), version };
  }

  function write(values: Values | null, version: string): Promise<unknown> {
    const body = {
      goal: values?.goal ?? null,
      ...(values?.goal === 'build' && partsOf(values.pace)),
    };
    return api.PUT('/api/v1/behaviors/{id}/goal', {
      params: writeParams(parent.id, version),
      body,
    });
  }

  return (
    <DecisionDialog
      title={
        <>
          A goal for <UserText>{parent.name}</UserText>
        </>
      }
      label="Goal"
      draftKey={`goal ${parent.id}`}
      initial={valuesOf(parent)}
      defaults={DEFAULTS}
      affected={affectedBy.goal}
      describe={({ goal, pace }) => describeGoal({ goal, ...partsOf(pace) })}
      read={read}
      write={write}
      onClose={onClose}
    >
      {(bind, { goal }) => (
        <>
          <Segments label="Goal" options={DIRECTIONS} {...bind('goal')} />
          {goal === 'build' && <PaceFields {...bind('pace')} />}
          <p className="small">
            {goal === 'build'
              ? 'Its strength grows each time you do it, and one missed day does not undo it.'
              : 'You will see how many urges you resisted, and your days free of it.'}{' '}
            No other user sees your goals.
          </p>
        </>
      )}
    </DecisionDialog>
  );
}

function PaceFields({
  value,
  onChange,
}: {
  value: string;
  onChange: (pace: string) => void;
}): ReactNode {
  const { times, days } = partsOf(value);
  const periods: Option<number>[] = [
    [1, 'Daily'],
    [7, 'Weekly'],
    [days === 31 ? 31 : 30, 'Monthly'],
  ];
  // One that was set through the API.
  if (!periods.some(([length]) => length === days))
    periods.push([days, `Every ${counted(days, 'day')}`]);
  const counts = Array.from({ length: days }, (_, index): Option<number> => [
    index + 1,
    counted(index + 1, 'day'),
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
