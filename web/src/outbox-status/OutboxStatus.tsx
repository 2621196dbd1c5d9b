import './outbox-status.css';
import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { CircleAlert, CloudOff, CloudUpload, LogIn } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { errorMessageOf } from '../api/error-message';
import { hasStatus, InterceptedError, UnreachableError } from '../api/errors';
import { useOutbox } from '../session/context';
import { useOutboxState } from '../session/use-outbox-state';
import { paragraphOf } from '../text/sentences';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { ClockNotice } from './ClockNotice';
import { ProblemDialog } from './ProblemDialog';
import { StorageNotice } from './StorageNotice';
import { useReadError } from './use-read-error';

/** Says what has not reached the server, and why. With all well, it shows nothing. */
export function OutboxStatus(): ReactNode {
  const outbox = useOutbox();
  const { pending: all, mistimed, sendError, reachedAt } = useOutboxState();
  const mistimedIds = new Set(mistimed.map(({ id }) => id));
  const pending = all.filter(({ id }) => !mistimedIds.has(id));
  const readError = useReadError(reachedAt);
  // A problem opens by itself once. After "later", it waits to be asked for.
  const [postponed, setPostponed] = useState<string[]>([]);

  const stuck = pending.filter(({ problem }) => problem).sort((a, b) => a.id.localeCompare(b.id));
  const keys = stuck.map(({ id, revision }) => `${id} ${revision}`);
  const openIndex = keys.findIndex((key) => !postponed.includes(key));
  const open = stuck[openIndex];
  const stuckCount = stuck.length;
  const waiting = pending.length - stuckCount;
  const error = (waiting > 0 ? sendError : undefined) ?? readError;

  const isHeldUp = waiting > 0 && sendError !== undefined;
  const isNetworkError =
    sendError instanceof UnreachableError || sendError instanceof InterceptedError;

  useEffect(() => {
    // Otherwise a browser that is short of space may clear the site's data. Some ask the user.
    if (isHeldUp && 'storage' in navigator) navigator.storage.persist().catch(() => undefined);
  }, [isHeldUp]);

  const review = (
    <Button
      variant="quiet"
      onClick={() => {
        setPostponed([]);
      }}
    >
      <Trans context="look into a problem">Review</Trans>
    </Button>
  );
  // The parameter makes the service worker wait for the network, however slow.
  const signIn = (
    <a className="button quiet" href="?online">
      <Trans>Sign in</Trans>
    </a>
  );
  const retry = (
    <Button variant="quiet" onClick={() => void outbox.send()}>
      <Trans>Try again</Trans>
    </Button>
  );
  return (
    <>
      <StorageNotice />
      <ClockNotice />
      {stuckCount > 0 && (
        <Notice isWarning icon={CircleAlert} role="status" action={review}>
          {plural(stuckCount, {
            one: '# entry could not be stored as it is.',
            other: '# entries could not be stored as they are.',
          })}
        </Notice>
      )}
      {error instanceof InterceptedError && (
        <Notice isWarning icon={LogIn} role="status" action={signIn}>
          <Trans>Something in front of the server wants you to sign in.</Trans>
        </Notice>
      )}
      {isHeldUp && !isNetworkError && (
        <Notice isWarning icon={CircleAlert} role="status" action={retry}>
          {paragraphOf([
            plural(waiting, {
              one: '# entry waiting on this device.',
              other: '# entries waiting on this device.',
            }),
            hasStatus(sendError, 413)
              ? t`Your storage is full: see Settings.`
              : errorMessageOf(sendError),
          ])}
        </Notice>
      )}
      {/* It floats, so that no button moves under a thumb when the signal goes. */}
      <div role="status" className="offline">
        {error instanceof UnreachableError && (
          <span className="tag">
            <CloudOff />{' '}
            {waiting > 0
              ? plural(waiting, {
                  one: 'Offline · # entry to send',
                  other: 'Offline · # entries to send',
                })
              : t`Offline`}
          </span>
        )}
        {!error && waiting > 1 && (
          // Hidden from screen readers, which would read out every step of the count.
          <span className="tag" aria-hidden>
            <CloudUpload />{' '}
            {plural(waiting, {
              one: 'Sending · # entry to go',
              other: 'Sending · # entries to go',
            })}
          </span>
        )}
      </div>
      {open?.problem && (
        <ProblemDialog
          key={keys[openIndex]}
          pending={open}
          problem={open.problem}
          onPostpone={() => {
            setPostponed(keys);
          }}
        />
      )}
    </>
  );
}
