import { ClockAlert } from 'lucide-react';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import type { ClockChoice } from '../device/clock';
import { useClock, useOutbox } from '../session/context';
import { useOutboxState } from '../session/use-outbox-state';
import { formatEntryCount } from '../text/numbers';
import { localTimeOf } from '../time/days';
import { formatDayAndTime, formatSpan } from '../time/format';
import { Button, type ButtonVariant } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Notice } from '../ui/Notice';
import { useErrorToast } from '../ui/Toasts';

/** Says that the device's clock is wrong, or was, and asks which time entries should get. */
export function ClockNotice(): ReactNode {
  const clock = useClock();
  const { reading, choice } = useSyncExternalStore(clock.subscribe, clock.getState);
  const { mistimed } = useOutboxState();
  const [isAskedFor, setIsAskedFor] = useState(false);
  // It opens by itself once for each entry that waits.
  const [postponedIds, setPostponedIds] = useState<string[]>([]);

  const error = reading?.error ?? 0;
  if (mistimed.length === 0 && (error === 0 || choice === 'device')) return null;

  const review = (
    <Button
      variant="quiet"
      onClick={() => {
        setIsAskedFor(true);
      }}
    >
      Review
    </Button>
  );
  return (
    <>
      <Notice isWarning={!choice} icon={ClockAlert} role="status" action={review}>
        {sentenceAbout(error)} {choice === 'server' && 'New entries get the server’s time. '}
        {mistimed.length > 0 && `${formatEntryCount(mistimed.length)} waiting for your choice.`}
      </Notice>
      {(isAskedFor || mistimed.some(({ id }) => !postponedIds.includes(id))) && (
        <WhichClockDialog
          error={error}
          onClose={() => {
            setIsAskedFor(false);
            setPostponedIds(mistimed.map(({ id }) => id));
          }}
        />
      )}
    </>
  );
}

function sentenceAbout(error: number): string {
  if (error === 0) return 'This device’s clock seems to have been wrong.';
  const direction = error > 0 ? 'behind' : 'ahead of';
  return `This device’s clock is about ${formatSpan(Math.abs(error))} ${direction} the server’s.`;
}

function WhichClockDialog({ error, onClose }: { error: number; onClose: () => void }): ReactNode {
  const clock = useClock();
  const outbox = useOutbox();
  const showError = useErrorToast();
  const { mistimed, pending } = useOutboxState();
  const [openedAt] = useState(() => Date.now());
  const [first] = mistimed;
  const deviceTime = pending.find(({ id }) => id === first?.id)?.base.occurredAt;

  const button = (choice: ClockChoice, variant: ButtonVariant, label: string): ReactNode => (
    <Button
      variant={variant}
      onClick={() => {
        if (error !== 0) clock.choose(choice);
        outbox.resolveMistimed(choice).catch(showError);
        onClose();
      }}
    >
      {label}
    </Button>
  );
  return (
    <Dialog title="Which time is right?" onClose={onClose}>
      <div className="stack form">
        <p>
          {sentenceAbout(error)} {first ? 'Your entry was made at:' : 'It is now:'}
        </p>
        <p>
          <span className="small">By this device</span>
          <strong>{formatDayAndTime(deviceTime ?? localTimeOf(openedAt))}</strong>
        </p>
        <p>
          <span className="small">By the server</span>
          <strong>{formatDayAndTime(first?.rightTime ?? localTimeOf(openedAt + error))}</strong>
        </p>
        <p className="muted">
          {mistimed.length > 1 &&
            `This settles all ${formatEntryCount(mistimed.length)} that wait. `}
          You can change an entry’s time later, in the Journal.
        </p>
        <div className="dialog-actions">
          {button('device', 'default', 'Use this device’s')}
          {button('server', 'primary', 'Use the server’s')}
        </div>
      </div>
    </Dialog>
  );
}
