import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { ClockAlert } from 'lucide-react';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import type { ClockChoice } from '../device/clock';
import { useClock, useOutbox } from '../session/context';
import { useOutboxState } from '../session/use-outbox-state';
import { paragraphOf } from '../text/sentences';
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

  const count = mistimed.length;
  const review = (
    <Button
      variant="quiet"
      onClick={() => {
        setIsAskedFor(true);
      }}
    >
      <Trans context="look into a problem">Review</Trans>
    </Button>
  );
  return (
    <>
      <Notice isWarning={!choice} icon={ClockAlert} role="status" action={review}>
        {paragraphOf([
          sentenceAbout(error),
          choice === 'server' && t`New entries get the server’s time.`,
          count > 0 &&
            plural(count, {
              one: '# entry waiting for your choice.',
              other: '# entries waiting for your choice.',
            }),
        ])}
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
  if (error === 0) return t`This device’s clock seems to have been wrong.`;
  const span = formatSpan(Math.abs(error));
  return error > 0
    ? t`This device’s clock is about ${span} behind the server’s.`
    : t`This device’s clock is about ${span} ahead of the server’s.`;
}

function WhichClockDialog({ error, onClose }: { error: number; onClose: () => void }): ReactNode {
  const clock = useClock();
  const outbox = useOutbox();
  const showError = useErrorToast();
  const { mistimed, pending } = useOutboxState();
  const [openedAt] = useState(() => Date.now());
  const [first] = mistimed;
  const count = mistimed.length;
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
    <Dialog title={t`Which time is right?`} onClose={onClose}>
      <div className="stack form">
        <p>
          {paragraphOf([sentenceAbout(error), first ? t`Your entry was made at:` : t`It is now:`])}
        </p>
        <p>
          <span className="small">
            <Trans>By this device</Trans>
          </span>
          <strong>{formatDayAndTime(deviceTime ?? localTimeOf(openedAt))}</strong>
        </p>
        <p>
          <span className="small">
            <Trans>By the server</Trans>
          </span>
          <strong>{formatDayAndTime(first?.rightTime ?? localTimeOf(openedAt + error))}</strong>
        </p>
        <p className="muted">
          {paragraphOf([
            count > 1 &&
              plural(count, {
                one: 'This settles the # entry that waits.',
                other: 'This settles all # entries that wait.',
              }),
            t`You can change an entry’s time later, in the Journal.`,
          ])}
        </p>
        <div className="dialog-actions">
          {button('device', 'default', t({ message: `Use this device’s`, comment: 'Its time.' }))}
          {button('server', 'primary', t({ message: `Use the server’s`, comment: 'Its time.' }))}
        </div>
      </div>
    </Dialog>
  );
}
