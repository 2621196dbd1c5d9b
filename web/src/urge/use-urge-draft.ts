import { useEffect, useSyncExternalStore } from 'react';
import { PICKED_DRAFTS } from '../model/draft-keys';
import { useDevice } from '../session/context';
import { useDraft } from '../session/use-draft';
import { MINUTE } from '../time/days';
import { ticksEvery } from '../time/ticks';
import { isOver, NO_URGE, type UrgeDraft } from './urge-draft';

const subscribeToTicks = ticksEvery(MINUTE);

interface Urge {
  value: UrgeDraft;
  change: (changes: Partial<UrgeDraft>) => void;
  discard: () => void;
}

export function useUrgeDraft(): Urge {
  const draft = useDraft(PICKED_DRAFTS.urge, NO_URGE);
  const isOld = useSyncExternalStore(subscribeToTicks, () => isOver(draft.value, Date.now()));
  const value = isOld ? NO_URGE : draft.value;
  return {
    value,
    change: (changes) => {
      draft.set({ ...value, ...changes, changedAt: Date.now() });
    },
    discard: draft.discard,
  };
}

/** Walking away leaves nothing on the device either, unless there is a wait to come back to. */
export function useForgetUrge(isAway: boolean): void {
  const device = useDevice();
  useEffect(() => {
    const draft = device.drafts.get(PICKED_DRAFTS.urge) as UrgeDraft | undefined;
    if (isAway && draft && (!draft.wait || isOver(draft, Date.now())))
      device.saveDraft(PICKED_DRAFTS.urge, undefined);
  }, [device, isAway]);
}
