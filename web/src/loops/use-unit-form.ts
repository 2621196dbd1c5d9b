import { t } from '@lingui/core/macro';
import { readBehavior, writeParams } from '../api/parents';
import { affectedBy } from '../api/query-keys';
import type { Behavior } from '../api/types';
import { type GoalOrPlanForm, useGoalOrPlanForm } from '../conflicts/use-goal-or-plan-form';
import { useApi } from '../session/context';
import { amountIn, formatAmount, typedFormOf } from '../text/amounts';
import { isolated } from '../text/sentences';

/** As they are typed. */
interface UnitValues {
  unit: string;
  usualAmount: string;
}

function valuesOf({ unit, usualAmount }: Behavior): UnitValues | null {
  return unit === null ? null : { unit, usualAmount: typedFormOf(usualAmount) };
}

function describe(values: UnitValues): string {
  const usual = amountIn(values.usualAmount);
  if (typeof usual !== 'number') return values.unit.trim();
  const [unit, amount] = [isolated(values.unit.trim()), formatAmount(usual)];
  return t`${unit}, usually ${amount}`;
}

export function useUnitForm(parent: Behavior, onClose: () => void): GoalOrPlanForm<UnitValues> {
  const api = useApi();

  async function read(): Promise<{ values: UnitValues | null; version: string }> {
    const { record, version } = await readBehavior(api, parent.id);
    return { values: valuesOf(record), version };
  }

  function write(values: UnitValues | null, version: string): Promise<unknown> {
    return api.PUT('/api/v1/behaviors/{id}/unit', {
      params: writeParams(parent.id, version),
      body: values
        ? { unit: values.unit, usualAmount: amountIn(values.usualAmount) }
        : { unit: null },
    });
  }

  return useGoalOrPlanForm({
    label: t`Unit`,
    draftKey: `unit ${parent.id}`,
    initial: valuesOf(parent),
    defaults: { unit: '', usualAmount: '' },
    affected: affectedBy.goal,
    describe,
    read,
    write,
    onClose,
  });
}
