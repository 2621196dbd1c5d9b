import type { ReactNode } from 'react';
import { useEntries } from '../entries/use-entries';
import type { LogEntry } from '../logging/use-log-entry';
import { useLogOptions } from '../logging/use-log-options';
import { useAccount } from '../session/context';
import { useLocalChanges } from '../session/use-outbox-state';
import { useToday } from '../session/use-today';
import type { Day } from '../time/days';
import { FillInDialog } from './FillInDialog';
import { emptyDay, goalStatusOf } from './goal-status';
import { useRunningGoals } from './use-running-goals';

/** What a reminder that was tapped is about. */
export interface Due {
  behavior: { id: string; name: string };
  day: Day;
}

interface Props {
  due: Due;
  onLog: LogEntry;
  onClose: () => void;
}

export function DueDialog({ due: { behavior, day: date }, ...props }: Props): ReactNode {
  const { dayStartHour } = useAccount();
  const today = useToday();
  const { logOptions, isLoading } = useLogOptions();
  const { data } = useRunningGoals();
  const localChanges = useLocalChanges(data?.readAt);
  const logged = useEntries({ behaviorId: behavior.id, from: date, to: date, resisted: false }, 10);
  if (isLoading) return null;

  const goal = data?.goals.find((one) => one.behavior.id === behavior.id);
  const days = goal ? goalStatusOf(goal, localChanges, today, dayStartHour).days : [];
  const day = days.find((one) => one.date === date) ?? {
    ...emptyDay(date),
    count: logged.entries.length,
  };
  return <FillInDialog {...props} behavior={behavior} day={day} logOptions={logOptions} />;
}
