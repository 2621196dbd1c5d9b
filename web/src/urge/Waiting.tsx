import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useRef, useSyncExternalStore } from 'react';
import { formatCountdown } from '../time/format';
import { ticksEvery } from '../time/ticks';
import { Button } from '../ui/Button';
import { Meter } from '../ui/Meter';
import { Section } from '../ui/Screen';
import { secondsLeft, type Wait, waitOf } from './urge-draft';

const MINUTES = [2, 5, 10];
const subscribeToTicks = ticksEvery(250);

interface Props {
  wait: Wait | null;
  onChange: (wait: Wait | null) => void;
}

/** Its words promise nothing: an urge does not always pass. */
export function Waiting({ wait, onChange }: Props): ReactNode {
  const left = useSyncExternalStore(subscribeToTicks, () =>
    wait ? secondsLeft(wait, Date.now()) : 0,
  );

  const words = useRef<HTMLParagraphElement>(null);

  // The button that was pressed goes, and would take the focus with it.
  function change(next: Wait | null): void {
    words.current?.focus({ preventScroll: true });
    onChange(next);
  }

  return (
    <Section title={t`Wait a little?`}>
      <div className="card stack">
        <p ref={words} role="status" tabIndex={-1}>
          {wordsFor(wait, left)}
        </p>
        {wait && left > 0 ? (
          <>
            <div className="row apart">
              <bdi className="countdown" role="timer" dir="ltr">
                {formatCountdown(left)}
              </bdi>
              <Button
                variant="quiet"
                onClick={() => {
                  change(null);
                }}
              >
                <Trans>Stop waiting</Trans>
              </Button>
            </div>
            <Meter share={1 - left / (wait.minutes * 60)} />
          </>
        ) : (
          <div className="button-row">
            {MINUTES.map((minutes) => (
              <Button
                key={minutes}
                onClick={() => {
                  change(waitOf(minutes, Date.now()));
                }}
              >
                {plural(minutes, { one: '# minute', other: '# minutes' })}
              </Button>
            ))}
          </div>
        )}
      </div>
    </Section>
  );
}

function wordsFor(wait: Wait | null, left: number): string {
  if (!wait) return t`The urge may ease, or it may not. You can still choose afterwards.`;
  if (left > 0)
    return t`Notice where you feel it, and whether it changes. You can lock the screen.`;
  const { minutes } = wait;
  return t`You waited ${plural(minutes, { one: '# minute', other: '# minutes' })}. Choose now, or wait some more.`;
}
