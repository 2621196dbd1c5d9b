import { t } from '@lingui/core/macro';
import { readBehavior, writeParams } from '../api/parents';
import { affectedBy } from '../api/query-keys';
import type { Behavior, Schemas } from '../api/types';
import { type GoalOrPlanForm, useGoalOrPlanForm } from '../conflicts/use-goal-or-plan-form';
import { describeGoal } from '../model/goal-words';
import { useApi } from '../session/context';
import { amountIn, typedFormOf } from '../text/amounts';

export interface GoalValues {
  goal: 'build' | 'break';
  /** As "times/days". */
  pace: string;
  /** As it is typed. Undefined for a goal with no amount. */
  amount?: string;
}

const DEFAULTS: GoalValues = { goal: 'build', pace: '1/1' };

function valuesOf({ goal, times, days, amount }: Behavior): GoalValues | null {
  const pace = `${times ?? 1}/${days ?? 1}`;
  return goal && { goal, pace, amount: amount === null ? undefined : typedFormOf(amount) };
}

export function parsePace(pace: string): { times: number; days: number } {
  const [times = 1, days = 1] = pace.split('/').map(Number);
  return { times, days };
}

export function describeValues(
  { goal, pace, amount = '' }: GoalValues,
  unit: string | null,
): string {
  return describeGoal({ goal, ...parsePace(pace), amount: amountIn(amount), unit });
}

function bodyOf(values: GoalValues | null): Schemas['GoalInputDto'] {
  if (!values) return { goal: null };
  const { goal, pace, amount } = values;
  if (amount !== undefined) return { goal, days: parsePace(pace).days, amount: amountIn(amount) };
  return { goal, amount: null, ...(goal === 'build' && parsePace(pace)) };
}

export function useGoalForm(parent: Behavior, onClose: () => void): GoalOrPlanForm<GoalValues> {
  const api = useApi();

  async function read(): Promise<{ values: GoalValues | null; version: string }> {
    const { record, version } = await readBehavior(api, parent.id);
    return { values: valuesOf(record), version };
  }

  function write(values: GoalValues | null, version: string): Promise<unknown> {
    return api.PUT('/api/v1/behaviors/{id}/goal', {
      params: writeParams(parent.id, version),
      body: bodyOf(values),
    });
  }

  return useGoalOrPlanForm({
    label: t`Goal`,
    draftKey: `goal ${parent.id}`,
    initial: valuesOf(parent),
    defaults: DEFAULTS,
    affected: affectedBy.goal,
    describe: (values) => describeValues(values, parent.unit),
    read,
    write,
    onClose,
  });
}
