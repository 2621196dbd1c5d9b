import { readBehavior, writeParams } from '../api/parents';
import { affectedBy } from '../api/query-keys';
import type { Behavior } from '../api/types';
import { type GoalOrPlanForm, useGoalOrPlanForm } from '../conflicts/use-goal-or-plan-form';
import { describeGoal } from '../model/goal-words';
import { useApi } from '../session/context';

export interface GoalValues {
  goal: 'build' | 'break';
  /** As "times/days". */
  pace: string;
}

const DEFAULTS: GoalValues = { goal: 'build', pace: '1/1' };

function valuesOf({ goal, times, days }: Behavior): GoalValues | null {
  return goal && { goal, pace: `${times ?? 1}/${days ?? 1}` };
}

export function parsePace(pace: string): { times: number; days: number } {
  const [times = 1, days = 1] = pace.split('/').map(Number);
  return { times, days };
}

export function useGoalForm(parent: Behavior, onClose: () => void): GoalOrPlanForm<GoalValues> {
  const api = useApi();

  async function read(): Promise<{ values: GoalValues | null; version: string }> {
    const { record, version } = await readBehavior(api, parent.id);
    return { values: valuesOf(record), version };
  }

  function write(values: GoalValues | null, version: string): Promise<unknown> {
    const body = {
      goal: values?.goal ?? null,
      ...(values?.goal === 'build' && parsePace(values.pace)),
    };
    return api.PUT('/api/v1/behaviors/{id}/goal', {
      params: writeParams(parent.id, version),
      body,
    });
  }

  return useGoalOrPlanForm({
    label: 'Goal',
    draftKey: `goal ${parent.id}`,
    initial: valuesOf(parent),
    defaults: DEFAULTS,
    affected: affectedBy.goal,
    describe: ({ goal, pace }) => describeGoal({ goal, ...parsePace(pace) }),
    read,
    write,
    onClose,
  });
}
