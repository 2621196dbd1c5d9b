import { t } from '@lingui/core/macro';
import { Check, Minus, ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useIsEditing } from '../entries/EntryEditorProvider';
import { ReminderButton } from '../reminders/ReminderButton';
import { useAccount } from '../session/context';
import { useLocalChanges } from '../session/use-outbox-state';
import { useToday } from '../session/use-today';
import { isolated } from '../text/sentences';
import { formatDay, formatLongDay } from '../time/format';
import { Button } from '../ui/Button';
import { Meter } from '../ui/Meter';
import { Name } from '../ui/Name';
import { Section } from '../ui/Screen';
import { ShowMoreList } from '../ui/ShowMoreList';
import { TextWithUnits } from '../ui/UserText';
import { FillInDialog } from './FillInDialog';
import { type GoalDay, goalStatusOf, type RunningGoal } from './goal-status';
import type { LogOptions } from '../logging/log-options';
import type { LogEntry } from '../logging/use-log-entry';
import { useRunningGoals } from './use-running-goals';

/** As many as fit a narrow phone at a finger's width. */
const DAYS_SHOWN = 5;
/** On a phone the form comes after them, and must stay within reach. */
const GOALS_SHOWN = 8;

export function GoalsToday(props: { logOptions: LogOptions; onLog: LogEntry }): ReactNode {
  const { dayStartHour } = useAccount();

  const today = useToday();
  const [filling, setFilling] = useState<{ behavior: RunningGoal['behavior']; day: GoalDay }>();
  // The editor can be opened from the dialog, and takes its place.
  const isEditing = useIsEditing();
  if (isEditing && filling) setFilling(undefined);
  const { data } = useRunningGoals();
  const localChanges = useLocalChanges(data?.readAt);

  if (!data?.goals.length) return null;
  const goals = data.goals.toSorted(
    (a, b) => Number(a.goal === 'break') - Number(b.goal === 'break'),
  );
  return (
    <Section title={t`Goals`}>
      <ShowMoreList items={goals} count={GOALS_SHOWN}>
        {(shown) => (
          <ul className="card flush divided">
            {shown.map((goal) => {
              const { behavior } = goal;
              const { days, sentence, share } = goalStatusOf(
                goal,
                localChanges,
                today,
                dayStartHour,
              );
              return (
                <li key={behavior.id} className="item goal">
                  <p className="grow">
                    <Name of={behavior} />
                    <span className="small">
                      <TextWithUnits>{sentence}</TextWithUnits>
                    </span>
                    {share !== undefined && <Meter share={share} />}
                  </p>
                  {goal.goal === 'break' && !goal.progress && <ShieldCheck />}
                  <ReminderButton kind="behavior" of={behavior} />
                  {goal.goal === 'build' && (
                    <div className="goal-days" translate="no">
                      {days.slice(-DAYS_SHOWN).map((day) => (
                        <Button
                          key={day.date}
                          variant="unstyled"
                          className="pressable"
                          aria-label={labelOf(
                            behavior.name,
                            formatLongDay(day.date, today),
                            stateOf(day, goal),
                          )}
                          aria-current={day.date === today ? 'date' : undefined}
                          onClick={() => {
                            setFilling({ behavior, day });
                          }}
                        >
                          <span aria-hidden>{formatDay(day.date, { weekday: 'short' })}</span>
                          <DayMark state={stateOf(day, goal)} />
                        </Button>
                      ))}
                    </div>
                  )}
                </li>
              );
            })}
          </ul>
        )}
      </ShowMoreList>
      {filling && (
        <FillInDialog
          {...props}
          {...filling}
          onClose={() => {
            setFilling(undefined);
          }}
        />
      )}
    </Section>
  );
}

type DayState = 'done' | 'partly done' | 'day off' | 'open';

function stateOf({ count, amount, target, dayOff }: GoalDay, { progress }: RunningGoal): DayState {
  const hasAny = progress ? amount > 0 : count > 0;
  if (hasAny) return amount < (target ?? 0) ? 'partly done' : 'done';
  return dayOff ? 'day off' : 'open';
}

function labelOf(name: string, day: string, state: DayState): string {
  const behavior = isolated(name);
  if (state === 'done') return t`${behavior}, ${day}: done`;
  if (state === 'partly done') return t`${behavior}, ${day}: partly done`;
  if (state === 'day off') return t`${behavior}, ${day}: day off`;
  return t({
    message: `${behavior}, ${day}: open`,
    comment: 'Not done so far. It is no reproach.',
  });
}

function DayMark({ state }: { state: DayState }): ReactNode {
  if (state === 'partly done') return <span className="mark partly" />;
  return (
    <span className={state === 'done' ? 'mark done' : 'mark'}>
      {state === 'done' ? <Check /> : state === 'day off' && <Minus />}
    </span>
  );
}
