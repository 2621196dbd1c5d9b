import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Bell, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Reminder } from '../api/types';
import { useNames } from '../entries/use-names';
import { parentOf } from '../reminders/parent-of';
import ReminderDialog from '../reminders/ReminderDialog';
import { useReminders } from '../reminders/use-reminders';
import { ZoneNotice } from '../reminders/ZoneNotice';
import { useAccount } from '../session/context';
import { listOf } from '../text/sentences';
import { weekFrom } from '../time/days';
import { formatTimeOfDay, formatWeekday } from '../time/format';
import { Button } from '../ui/Button';
import { BackLink, Screen, Section } from '../ui/Screen';
import { Empty, Loaded } from '../ui/states';
import { UserText } from '../ui/UserText';
import { ChannelsSection } from './ChannelsSection';

export default function RemindersScreen(): ReactNode {
  const query = useReminders();
  const { data: names } = useNames();
  const [open, setOpen] = useState<{ stored?: Reminder }>();
  const add = (
    <Button
      variant="soft"
      onClick={() => {
        setOpen({});
      }}
    >
      <Plus /> <Trans>New reminder</Trans>
    </Button>
  );

  return (
    <Screen
      title={t`Reminders`}
      above={<BackLink to="/settings">{t`Settings`}</BackLink>}
      action={add}
    >
      <ZoneNotice />
      <div className="columns">
        <Section title={t({ message: `When`, comment: 'A heading: when reminders come.' })}>
          <Loaded query={query}>
            {(reminders) =>
              reminders.length === 0 ? (
                <Empty icon={Bell} title={t`No reminders yet`}>
                  <Trans>
                    A reminder comes once, and stays quiet when the thing is done. You can also set
                    one with the bell beside a goal or a trigger.
                  </Trans>
                </Empty>
              ) : (
                <ul className="card flush divided">
                  {reminders.map((stored) => (
                    <ReminderRow
                      key={stored.id}
                      reminder={stored}
                      parent={parentOf(stored, names)}
                      onOpen={() => {
                        setOpen({ stored });
                      }}
                    />
                  ))}
                </ul>
              )
            }
          </Loaded>
        </Section>
        <ChannelsSection />
      </div>
      {open && (
        <ReminderDialog
          stored={open.stored}
          name={open.stored && parentOf(open.stored, names)?.name}
          onClose={() => {
            setOpen(undefined);
          }}
        />
      )}
    </Screen>
  );
}

interface RowProps {
  reminder: Reminder;
  parent: ReturnType<typeof parentOf>;
  onOpen: () => void;
}

function ReminderRow({ reminder, parent, onOpen }: RowProps): ReactNode {
  const { weekStart } = useAccount();
  const { time, weekdays, paused, triggerId, behaviorId } = reminder;
  const days = weekFrom(weekStart).filter((weekday) => weekdays.includes(weekday));
  const unnamed = triggerId || behaviorId ? t`A trigger or behavior` : t`Looking back on the day`;
  return (
    <li>
      <Button variant="unstyled" className="item" onClick={onOpen}>
        <strong>{formatTimeOfDay(time)}</strong>
        <span className="grow">
          {parent ? <UserText>{parent.name}</UserText> : unnamed}{' '}
          <span className="small">
            {days.length === 7
              ? t`Every day`
              : listOf(days.map((day) => formatWeekday(day, 'short')))}
          </span>
        </span>
        {(paused || parent?.archived) && (
          <span className="tag">{paused ? t`Paused` : t`Archived`}</span>
        )}
      </Button>
    </li>
  );
}
