import { useSyncExternalStore } from 'react';
import type { Day } from '../time/days';
import { useAccount, useSession } from './context';

function subscribeToTicks(onTick: () => void): () => void {
  const timer = setInterval(onTick, 30_000);
  // Timers stand still while a phone sleeps.
  document.addEventListener('visibilitychange', onTick);
  return () => {
    clearInterval(timer);
    document.removeEventListener('visibilitychange', onTick);
  };
}

/** The day that an entry made now, on this device, would count toward. */
export function useToday(): Day {
  const { dayStartHour } = useAccount();
  const { clock } = useSession();
  useSyncExternalStore(clock.subscribe, clock.getState);
  return useSyncExternalStore(subscribeToTicks, () => clock.today(dayStartHour));
}
