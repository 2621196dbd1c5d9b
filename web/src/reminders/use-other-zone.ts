import { useMemo, useState, useSyncExternalStore } from 'react';
import { useAccount } from '../session/context';
import { MINUTE } from '../time/days';
import { ticksEvery } from '../time/ticks';
import { deviceZone, haveOtherClocks } from '../time/zones';

const subscribeToTicks = ticksEvery(MINUTE);

/** This device's zone, if its clocks differ from the account's. An open app may have flown there. */
export function useOtherZone(): string | undefined {
  const { timeZone } = useAccount();
  const here = useSyncExternalStore(subscribeToTicks, deviceZone);
  const [now] = useState(Date.now);
  return useMemo(
    () => (here !== timeZone && haveOtherClocks(here, timeZone, now) ? here : undefined),
    [here, timeZone, now],
  );
}
