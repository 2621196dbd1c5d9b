import './reminders.css';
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
    toast({ message: 'Your reminders now follow this device’s clock.' });
  });
  if (!here) return null;
  return (
    <>
      <Notice icon={Globe} role="status">
        This device is on the time of {zoneName(here)}, but your reminders follow{' '}
        {zoneName(timeZone)}.
        <div className="row notice-actions">
          <Button
            variant="quiet"
            onClick={() => {
              save.mutate({ timeZone: here });
            }}
          >
            Change to {zoneName(here)}
          </Button>
          {onKeep && (
            <Button variant="quiet" onClick={onKeep}>
              Keep it
            </Button>
          )}
        </div>
      </Notice>
      <ErrorNotice error={save.error} />
    </>
  );
}
