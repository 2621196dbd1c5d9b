import './reminders.css';
import { t } from '@lingui/core/macro';
import { BellPlus, BellRing, BellOff } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { ParentKind } from '../api/types';
import { isolated } from '../text/sentences';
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
  const idField = kind === 'trigger' ? 'triggerId' : 'behaviorId';
  const stored = useReminders().data?.find((reminder) => reminder[idField] === of.id);
  const name = isolated(of.name);
  return (
    <>
      <Button
        variant="icon"
        className={stored && 'has-reminder'}
        aria-label={stored ? t`Change the reminder for ${name}` : t`Set a reminder for ${name}`}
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
            subject={{ ...THE_DAY, [idField]: of.id }}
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
