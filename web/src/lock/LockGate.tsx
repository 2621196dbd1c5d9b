import './lock.css';
import { type ReactNode, useEffect, useState } from 'react';
import { useAccount } from '../session/context';
import { lockThisTab, useLock } from '../session/lock-store';
import { MINUTE } from '../time/days';
import { HasPlainTitleContext } from '../ui/Screen';
import { Detachable } from './Detachable';
import { LockScreen } from './LockScreen';
import { watchAbsence } from './watch-absence';

/** Below the session, whose outbox goes on sending, and above everything that shows the journal. */
export function LockGate({ children }: { children: ReactNode }): ReactNode {
  const { lock, isLocked } = useLock(useAccount().id);
  const [hasBeenOpen, setHasBeenOpen] = useState(false);
  if (!isLocked && !hasBeenOpen) setHasBeenOpen(true);

  const minutesAway = lock?.minutesAway;
  useEffect(() => {
    if (minutesAway === undefined || isLocked) return;
    return watchAbsence(minutesAway * MINUTE, lockThisTab);
  }, [minutesAway, isLocked]);

  return (
    <HasPlainTitleContext value={lock !== undefined}>
      <Detachable isDetached={isLocked}>{hasBeenOpen && children}</Detachable>
      {lock && isLocked && <LockScreen lock={lock} />}
    </HasPlainTitleContext>
  );
}
