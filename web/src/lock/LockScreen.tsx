import { t } from '@lingui/core/macro';
import { Plural, Trans } from '@lingui/react/macro';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { useAccount } from '../session/context';
import { isSpent, type Lock, MAX_WRONG_TRIES } from '../session/lock-store';
import { formatCountdown } from '../time/format';
import { ticksEvery } from '../time/ticks';
import { APP_NAME, Brand } from '../ui/Brand';
import { Button } from '../ui/Button';
import { Form, SubmitButton } from '../ui/Form';
import { FormDialog } from '../ui/FormDialog';
import { Notice } from '../ui/Notice';
import { changeLock, tryPin } from './pin';
import { PinField } from './PinField';
import { useEndLogin } from './use-end-login';
import { secondsToWait } from './waits';

const subscribeToTicks = ticksEvery(250);

export function LockScreen({ lock }: { lock: Lock }): ReactNode {
  const accountId = useAccount().id;
  const endLogin = useEndLogin();
  const [pin, setPin] = useState('');
  const [hasForgotten, setHasForgotten] = useState(false);
  const seconds = useSyncExternalStore(subscribeToTicks, () =>
    secondsToWait(lock.wrongTries, lock.lastTryAt, Date.now()),
  );

  // Whichever tab took the last try, and also if that tab was closed before it could do this.
  const hasNoTriesLeft = isSpent(lock);
  useEffect(() => {
    if (hasNoTriesLeft) endLogin();
  }, [hasNoTriesLeft, endLogin]);

  const triesLeft = MAX_WRONG_TRIES - lock.wrongTries;
  const countdown = formatCountdown(seconds);
  const submission = { isPending: seconds > 0 || hasNoTriesLeft, error: null };
  return (
    <main className="lock stack roomy">
      <title>{APP_NAME}</title>
      <Brand />
      <h1>
        <Trans>Locked</Trans>
      </h1>
      <Form
        submission={submission}
        onSubmit={() => {
          tryPin(accountId, pin, endLogin);
          setPin('');
        }}
      >
        <PinField autoFocus label={t`PIN`} value={pin} onChange={setPin} />
        {lock.wrongTries > 0 && !hasNoTriesLeft && (
          <Notice isWarning role="alert">
            <Plural
              value={triesLeft}
              one="That was not the PIN. After # more wrong try, you will have to log in again."
              other="That was not the PIN. After # more wrong tries, you will have to log in again."
            />
          </Notice>
        )}
        <SubmitButton submission={submission} size="large">
          {seconds > 0 ? t`Try again in ${countdown}` : t`Unlock`}
        </SubmitButton>
      </Form>
      <Button
        variant="quiet"
        onClick={() => {
          setHasForgotten(true);
        }}
      >
        <Trans>Forgot your PIN?</Trans>
      </Button>
      {hasForgotten && (
        <FormDialog
          title={t`Forgot your PIN?`}
          submitLabel={t`Log in again`}
          submission={{ isPending: hasNoTriesLeft, error: null }}
          onSubmit={() => {
            if (!changeLock(accountId, { wrongTries: MAX_WRONG_TRIES })) endLogin();
          }}
          onClose={() => {
            setHasForgotten(false);
          }}
        >
          <p>
            <Trans>
              Logging in again turns the PIN off. It needs a connection, and nothing is lost: what
              was not sent yet stays on this device until then.
            </Trans>
          </p>
        </FormDialog>
      )}
    </main>
  );
}
