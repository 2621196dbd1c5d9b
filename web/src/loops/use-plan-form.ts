import { t } from '@lingui/core/macro';
import { readBehavior, readTrigger, writePlan } from '../api/parents';
import { affectedBy } from '../api/query-keys';
import type { Trigger } from '../api/types';
import { type GoalOrPlanForm, useGoalOrPlanForm } from '../conflicts/use-goal-or-plan-form';
import { useApi } from '../session/context';
import { isSameName } from '../text/names';
import type { Records } from './records';

interface Values {
  behaviorName: string;
  note: string;
}

const DEFAULTS: Values = { behaviorName: '', note: '' };

export function usePlanForm(
  parent: Trigger,
  records: Records,
  onClose: () => void,
): GoalOrPlanForm<Values> {
  const api = useApi();
  const planned = records.parents.find(({ id }) => id === parent.plan?.behaviorId);

  async function read(): Promise<{ values: Values | null; version: string }> {
    const { record, version } = await readTrigger(api, parent.id);
    if (!record.plan) return { values: null, version };
    const { name } = (await readBehavior(api, record.plan.behaviorId)).record;
    return { values: { behaviorName: name, note: record.plan.note ?? '' }, version };
  }

  function write(values: Values | null, version: string): Promise<unknown> {
    if (!values) return writePlan(api, parent.id, null, version);
    const { behaviorName, note } = values;
    // A private and a shared behavior can have one name, and a change between them would restart the plan.
    const isSame = planned && isSameName(planned.name, behaviorName);
    const body = {
      ...(isSame ? { behaviorId: planned.id } : { behaviorName }),
      note: note || null,
    };
    return writePlan(api, parent.id, body, version);
  }

  return useGoalOrPlanForm({
    label: t({ message: 'I will', comment: 'Heads the behavior that a plan names.' }),
    draftKey: `plan ${parent.id}`,
    initial: parent.plan && { behaviorName: planned?.name ?? '', note: parent.plan.note ?? '' },
    defaults: DEFAULTS,
    affected: affectedBy.plan,
    describe: ({ behaviorName, note }) => `${behaviorName}\n${note}`.trim(),
    read,
    write,
    onClose,
  });
}
