import { useSyncExternalStore } from 'react';
import { type LocalChange, localChangesSince } from '../model/overlay';
import type { OutboxState } from '../outbox/outbox';
import { useSession } from './context';

export function useOutboxState(): OutboxState {
  const { outbox } = useSession();
  return useSyncExternalStore(outbox.subscribe, outbox.getState);
}

/** What this device has done that an answer, asked for at `readAt`, does not show. */
export function useLocalChanges(readAt: number = 0): LocalChange[] {
  return localChangesSince(readAt, useOutboxState());
}
