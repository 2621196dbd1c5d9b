import './reminders.css';
import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAccount } from '../session/context';
import { useUpdateSettings } from '../session/use-update-settings';
import { zoneName } from '../time/zones';
import { Button } from '../ui/Button';
import { ErrorNotice, Notice } from '../ui/Notice';
import { useToast } from '../ui/Toasts';
import { useOtherZone } from './use-other-zone';

/** Offers to give the account this device's time zone, if that is another. */
export function ZoneNotice({ onKeep }: { onKeep?: () => void }): ReactNode {
  const { timeZone } = useAccount();
  const here = useOtherZone();
  const toast = useToast();
  const save = useUpdateSettings(() => {
    toast({ message: t`Your reminders now follow this device’s clock.` });
  });
  if (!here) return null;
  const [deviceZone, accountZone] = [zoneName(here), zoneName(timeZone)];
  return (
    <>
      <Notice icon={Globe} role="status">
        <Trans>
          This device is on the time of {deviceZone}, but your reminders follow {accountZone}.
        </Trans>
        <div className="row notice-actions">
          <Button
            variant="quiet"
            onClick={() => {
              save.mutate({ timeZone: here });
            }}
          >
            <Trans>Change to {deviceZone}</Trans>
          </Button>
          {onKeep && (
            <Button variant="quiet" onClick={onKeep}>
              <Trans context="time zone">Keep it</Trans>
            </Button>
          )}
        </div>
      </Notice>
      <ErrorNotice error={save.error} />
    </>
  );
}
