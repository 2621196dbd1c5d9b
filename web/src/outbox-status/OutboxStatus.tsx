import './outbox-status.css';
import { CircleAlert, CloudOff, CloudUpload, LogIn } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { hasStatus, Intercepted, sentenceOf, Unreachable } from '../api/errors';
import { useOutbox } from '../session/context';
import { useOutboxState } from '../session/use-outbox-state';
import { countedEntries } from '../text/numbers';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { ClockNotice } from './ClockNotice';
import { ProblemDialog } from './ProblemDialog';
import { StorageNotice } from './StorageNotice';
import { useReadTrouble } from './use-read-trouble';

/** Says what has not reached the server, and why. With all well, it shows nothing. */
export function OutboxStatus(): ReactNode {
  const outbox = useOutbox();
  const { pending: all, mistimed, trouble: sendTrouble, reachedAt } = useOutboxState();
  const mistimedIds = new Set(mistimed.map(({ id }) => id));
  const pending = all.filter(({ id }) => !mistimedIds.has(id));
  const readTrouble = useReadTrouble(reachedAt);
  // A problem opens by itself once. After "later", it waits to be asked for.
  const [putOff, setPutOff] = useState<string[]>([]);

  const stuck = pending.filter(({ problem }) => problem).sort((a, b) => a.id.localeCompare(b.id));
  const keys = stuck.map(({ id, revision }) => `${id} ${revision}`);
  const openIndex = keys.findIndex((key) => !putOff.includes(key));
  const open = stuck[openIndex];
  const waiting = pending.length - stuck.length;
  const trouble = (waiting > 0 ? sendTrouble : undefined) ?? readTrouble;

  const isHeldUp = waiting > 0 && sendTrouble !== undefined;
  const isNetworkTrouble = sendTrouble instanceof Unreachable || sendTrouble instanceof Intercepted;

  useEffect(() => {
    // Otherwise a browser that is short of space may clear the site's data. Some ask the user.
    if (isHeldUp && 'storage' in navigator) navigator.storage.persist().catch(() => undefined);
  }, [isHeldUp]);

  const review = (
    <Button
      variant="quiet"
      onClick={() => {
        setPutOff([]);
      }}
    >
      Review
    </Button>
  );
  // The parameter makes the service worker wait for the network, however slow.
  const signIn = (
    <a className="button quiet" href="?online">
      Sign in
    </a>
  );
  const retry = (
    <Button variant="quiet" onClick={() => void outbox.send()}>
      Try again
    </Button>
  );
  return (
    <>
      <StorageNotice />
      <ClockNotice />
      {stuck.length > 0 && (
        <Notice isWarm icon={CircleAlert} role="status" action={review}>
          {countedEntries(stuck.length)} could not be stored as{' '}
          {stuck.length > 1 ? 'they are' : 'it is'}.
        </Notice>
      )}
      {trouble instanceof Intercepted && (
        <Notice isWarm icon={LogIn} role="status" action={signIn}>
          Something in front of the server wants you to sign in.
        </Notice>
      )}
      {isHeldUp && !isNetworkTrouble && (
        <Notice isWarm icon={CircleAlert} role="status" action={retry}>
          {countedEntries(waiting)} waiting on this device.{' '}
          {hasStatus(sendTrouble, 413)
            ? 'Your storage is full: see Settings.'
            : sentenceOf(sendTrouble)}
        </Notice>
      )}
      {/* It floats, so that no button moves under a thumb when the signal goes. */}
      <div role="status" className="offline">
        {trouble instanceof Unreachable && (
          <span className="tag">
            <CloudOff /> Offline{waiting > 0 && ` · ${countedEntries(waiting)} to send`}
          </span>
        )}
        {!trouble && waiting > 1 && (
          // Hidden from screen readers, which would read out every step of the count.
          <span className="tag" aria-hidden>
            <CloudUpload /> Sending · {countedEntries(waiting)} to go
          </span>
        )}
      </div>
      {open?.problem && (
        <ProblemDialog
          key={keys[openIndex]}
          pending={open}
          problem={open.problem}
          onPutOff={() => {
            setPutOff(keys);
          }}
        />
      )}
    </>
  );
}
