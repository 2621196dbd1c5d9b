import { plural, t } from '@lingui/core/macro';
import { HardDrive } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { isSiteDataBlocked } from '../device/local-storage';
import { useOutboxState } from '../session/use-outbox-state';
import { askBeforeLeaving } from '../ui/ask-before-leaving';
import { Notice } from '../ui/Notice';

/** Says that the device cannot keep entries, why, and what follows from that. */
export function StorageNotice(): ReactNode {
  const { storageFailure, unsavedIds, sendError, pending, mistimed } = useOutboxState();
  const count = unsavedIds.length;
  const hasUnsaved = count > 0;
  useEffect(() => (hasUnsaved ? askBeforeLeaving() : undefined), [hasUnsaved]);

  if (!storageFailure && !hasUnsaved) return null;
  const needsAChoice = mistimed.length > 0 || pending.some(({ problem }) => problem);
  const isHeldUp = hasUnsaved && (sendError !== undefined || needsAChoice);
  return (
    <Notice isWarning icon={HardDrive} role="status">
      {causeOf(storageFailure)}{' '}
      {isHeldUp ? (
        <strong>
          {plural(count, {
            one: 'Keep this page open: it alone holds # entry.',
            other: 'Keep this page open: it alone holds # entries.',
          })}
        </strong>
      ) : (
        t`Entries go straight to the server, so logging needs a connection.`
      )}
    </Notice>
  );
}

function causeOf(failure: unknown): string {
  if (isSiteDataBlocked())
    return t`This browser blocks the site’s data. Allow it in the browser’s settings.`;
  if (failure instanceof DOMException && failure.name === 'QuotaExceededError')
    return t`This device’s storage is full. Free some space.`;
  return t`This browser’s storage is not working. Restarting the browser may help.`;
}
