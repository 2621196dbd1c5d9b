import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useHasSpentLock } from '../session/lock-store';
import { Notice } from '../ui/Notice';

export function EndedLoginNotice({ hasExpired }: { hasExpired: boolean }): ReactNode {
  const hasSpentLock = useHasSpentLock();
  if (!hasExpired && !hasSpentLock) return null;
  return (
    <Notice role="status">
      <Trans>
        Your login has ended. Anything that was not sent yet stays on this device, and goes when you
        log in again.
      </Trans>
      {hasSpentLock && (
        <p>
          <Trans>Logging in turns the PIN off. You can set a new one in Settings.</Trans>
        </p>
      )}
    </Notice>
  );
}
