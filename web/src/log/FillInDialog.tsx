import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { affectedBy } from '../api/query-keys';
import { useWrite } from '../api/use-write';
import { EntryList } from '../entries/EntryList';
import { useEntries } from '../entries/use-entries';
import { isSameParent } from '../model/entry';
import { useApi } from '../session/context';
import { useToday } from '../session/use-today';
import type { Day } from '../time/days';
import { formatLongDay } from '../time/format';
import { FormDialog } from '../ui/FormDialog';
import { ErrorNotice } from '../ui/Notice';
import { useToast } from '../ui/Toasts';
import { UserText } from '../ui/UserText';
import type { GoalDay, RunningGoal } from './goal-standing';
import type { LogEntry } from './log-entry';
import { NamePicker, pickedFrom } from './NamePicker';
import type { Repertoire } from './repertoire';

interface Props {
  behavior: RunningGoal['behavior'];
  day: GoalDay;
  repertoire: Repertoire;
  onLog: LogEntry;
  onClose: () => void;
}

/** For one day of a goal: log it after the fact, or take the day off. */
export function FillInDialog({ behavior, day, repertoire, onLog, onClose }: Props): ReactNode {
  const api = useApi();
  const today = useToday();
  const toast = useToast();
  const usual = repertoire.loops.find((loop) => isSameParent(loop.behavior, behavior));
  const [triggerName, setTriggerName] = useState(usual?.trigger.name ?? '');

  const log = useMutation({
    mutationFn: () => {
      const trigger = pickedFrom(repertoire.triggers, triggerName);
      return onLog({ trigger, behavior }, false, day.date === today ? undefined : day.date);
    },
    onSuccess: onClose,
  });
  const toggleDayOff = useWrite(
    affectedBy.dayOff,
    () => {
      const path = '/api/v1/behaviors/{id}/skips/{day}';
      const options = { params: { path: { id: behavior.id, day: day.date } } };
      return day.dayOff ? api.DELETE(path, options) : api.PUT(path, options);
    },
    () => {
      onClose();
      toast({ message: day.dayOff ? 'It is no longer a day off.' : 'It is a day off.' });
    },
  );

  return (
    <FormDialog
      title={<UserText>{behavior.name}</UserText>}
      submitLabel={day.count > 0 ? 'Log another' : 'I did it'}
      submission={log}
      onSubmit={() => {
        log.mutate();
      }}
      onClose={onClose}
      otherAction={
        <button
          type="button"
          className="button quiet"
          onClick={() => {
            toggleDayOff.mutate();
          }}
        >
          {day.dayOff ? 'No day off' : 'Day off'}
        </button>
      }
    >
      <p>
        <bdi>{formatLongDay(day.date, today)}</bdi>
        {day.count === 0 && (
          <span className="small">Sick or away? A day off does not count against you.</span>
        )}
      </p>
      {day.count > 0 && <LoggedAlready behaviorId={behavior.id} date={day.date} />}
      <NamePicker
        label="Trigger"
        placeholder="What set it off?"
        suggestions={repertoire.triggers.filter(
          ({ id, placeholder }) => !placeholder || id === usual?.trigger.id,
        )}
        value={triggerName}
        onChange={setTriggerName}
      />
      <ErrorNotice error={toggleDayOff.error} />
    </FormDialog>
  );
}

/** A tap on one opens it, to be changed or deleted. */
function LoggedAlready({ behaviorId, date }: { behaviorId: string; date: Day }): ReactNode {
  const { entries } = useEntries({ behaviorId, from: date, to: date }, 10);
  return entries.length > 0 && <EntryList entries={entries} />;
}
