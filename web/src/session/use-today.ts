import { useSyncExternalStore } from 'react';
import type { Day } from '../time/days';
import { ticksEvery } from '../time/ticks';
import { useAccount, useSession } from './context';

const subscribeToTicks = ticksEvery(30_000);

/** The day that an entry made now, on this device, would count toward. */
export function useToday(): Day {
  const { dayStartHour } = useAccount();
  const { clock } = useSession();
  useSyncExternalStore(clock.subscribe, clock.getState);
  return useSyncExternalStore(subscribeToTicks, () => clock.today(dayStartHour));
}
