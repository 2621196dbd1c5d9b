import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { EntryList } from '../entries/EntryList';
import { useEntries } from '../entries/use-entries';
import { isSameParent } from '../model/entry';
import { useToday } from '../session/use-today';
import type { Day } from '../time/days';
import { formatLongDay } from '../time/format';
import { Button } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { ErrorNotice } from '../ui/Notice';
import { useToast } from '../ui/Toasts';
import { useSubmission } from '../ui/use-submission';
import { UserText } from '../ui/UserText';
import type { GoalDay, RunningGoal } from './goal-status';
import type { LogOptions } from '../logging/log-options';
import { findOrNew, NamePicker } from '../logging/NamePicker';
import type { LogEntry } from '../logging/use-log-entry';
import { useToggleDayOff } from './use-running-goals';

interface Props {
  behavior: RunningGoal['behavior'];
  day: GoalDay;
  logOptions: LogOptions;
  onLog: LogEntry;
  onClose: () => void;
}

/** For one day of a goal: log it after the fact, or take the day off. */
export function FillInDialog({ behavior, day, logOptions, onLog, onClose }: Props): ReactNode {
  const today = useToday();
  const toast = useToast();
  const usual = logOptions.loops.find((loop) => isSameParent(loop.behavior, behavior));
  const planned = logOptions.triggers.find(({ plan }) => plan?.behaviorId === behavior.id);
  const [triggerName, setTriggerName] = useState((usual?.trigger ?? planned)?.name ?? '');

  const { submission, submit } = useSubmission();
  const toggleDayOff = useToggleDayOff(behavior.id, day, () => {
    onClose();
    toast({ message: day.dayOff ? t`It is no longer a day off.` : t`It is a day off.` });
  });

  async function log(): Promise<void> {
    const trigger = findOrNew(logOptions.triggers, triggerName);
    await onLog({ trigger, behavior }, false, day.date === today ? undefined : day.date);
    onClose();
  }

  return (
    <FormDialog
      title={<UserText>{behavior.name}</UserText>}
      submitLabel={day.count > 0 ? t`Log another` : t`I did it`}
      submission={submission}
      onSubmit={() => {
        submit(log);
      }}
      onClose={onClose}
      otherAction={
        <Button
          variant="quiet"
          onClick={() => {
            toggleDayOff.mutate();
          }}
        >
          {day.dayOff
            ? t({ message: `No day off`, comment: 'A button that takes back a day off.' })
            : t({ message: `Day off`, comment: 'A button that excuses a day from a goal.' })}
        </Button>
      }
    >
      <p>
        <bdi>{formatLongDay(day.date, today)}</bdi>
        {day.count === 0 && (
          <span className="small">
            <Trans>Sick or away? A day off does not count against you.</Trans>
          </span>
        )}
      </p>
      {day.count > 0 && <LoggedAlready behaviorId={behavior.id} date={day.date} />}
      <NamePicker
        kind="trigger"
        placeholder={t`What set it off?`}
        suggestions={logOptions.triggers.filter(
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
