import { t } from '@lingui/core/macro';
import { invalidate } from '../api/invalidate';
import { readTrigger, writePlan } from '../api/parents';
import { affectedBy } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import { useSession } from '../session/context';

type Plan = Schemas['PlanDto'] | null;

/** Makes a behavior the trigger's plan. `onDone` gets the plan that it replaced, and a way back to it. */
export function useAdoptPlan(
  triggerId: string,
  behaviorId: string,
  onDone: (earlier: Plan, undo: () => Promise<void>) => void,
): Mutation<Plan> {
  const { api, queries } = useSession();

  async function adopt(): Promise<Plan> {
    const { record, version } = await readTrigger(api, triggerId);
    await writePlan(api, triggerId, { behaviorId }, version);
    return record.plan;
  }

  async function restore(earlier: Plan): Promise<void> {
    const { record, version } = await readTrigger(api, triggerId);
    const isAsAdopted = record.plan?.behaviorId === behaviorId && !record.plan.note;
    if (isAsAdopted) await writePlan(api, triggerId, earlier, version);
    await invalidate(queries, affectedBy.plan);
    if (!isAsAdopted)
      throw new Error(t`The plan was changed again meanwhile, so it stays as it is.`);
  }

  return useWrite(affectedBy.plan, adopt, (earlier) => {
    onDone(earlier, () => restore(earlier));
  });
}
