import './reminders.css';
import { BellPlus, BellRing, BellOff } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { ParentKind } from '../api/types';
import { Button } from '../ui/Button';
import { THE_DAY, useReminders } from './use-reminders';

// The first screen does not wait for it.
const ReminderDialog = lazy(() => import('./ReminderDialog'));

/** Sets a reminder for a trigger or behavior, or opens the first that it has. */
export function ReminderButton({
  kind,
  of,
}: {
  kind: ParentKind;
  of: { id: string; name: string };
}): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const stored = useReminders().data?.find((reminder) => reminder[`${kind}Id`] === of.id);
  return (
    <>
      <Button
        variant="icon"
        className={stored && 'has-reminder'}
        aria-label={`${stored ? 'Change the' : 'Set a'} reminder for ${of.name}`}
        translate="no"
        onClick={() => {
          setIsOpen(true);
        }}
      >
        {!stored && <BellPlus />}
        {stored && (stored.paused ? <BellOff /> : <BellRing />)}
      </Button>
      {isOpen && (
        <Suspense>
          <ReminderDialog
            stored={stored}
            subject={{ ...THE_DAY, [`${kind}Id`]: of.id }}
            name={of.name}
            onClose={() => {
              setIsOpen(false);
            }}
          />
        </Suspense>
      )}
    </>
  );
}
