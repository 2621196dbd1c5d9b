import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useLocation } from 'wouter';
import { useNames } from '../entries/use-names';
import type { Due } from '../log/DueDialog';
import { parentOf } from '../reminders/parent-of';
import { useReminders } from '../reminders/use-reminders';
import { Loading } from '../ui/states';
import { useUrgeDraft } from '../urge/use-urge-draft';

interface Props {
  id: string;
  day: string;
  onDue: (due: Due) => void;
}

/** Where a tap on a reminder arrives. Its link holds nothing of the journal, so this looks it up. */
export function OpenReminder({ id, day, onDue }: Props): ReactNode {
  const [, navigate] = useLocation();
  const [reminders, names] = [useReminders(), useNames()];
  const urge = useUrgeDraft();
  const reminder = reminders.data?.find((one) => one.id === id);
  const parent = reminder && parentOf(reminder, names.data);
  const isKnown = parent !== undefined || (reminder && !reminder.triggerId && !reminder.behaviorId);
  const [hasAsked, setHasAsked] = useState(false);
  const isReady = isKnown || hasAsked;

  // What the device has may be older than the reminder.
  const askServer = useEffectEvent(() => Promise.all([reminders.refetch(), names.refetch()]));

  const open = useEffectEvent(() => {
    if (parent && 'plan' in parent) {
      // An urge that is being waited out stays as it is.
      if (!urge.value.wait) urge.change({ trigger: parent.name, behavior: null });
      navigate('/urge', { replace: true });
      return;
    }
    if (parent && parent.goal !== 'break' && isDay(day)) onDue({ behavior: parent, day });
    navigate('/', { replace: true });
  });
  useEffect(() => {
    if (isReady) open();
    else
      void askServer().then(() => {
        setHasAsked(true);
      });
  }, [isReady]);

  return <Loading />;
}

function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));
}
