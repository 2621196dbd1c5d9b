import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import type { Reminder, Schemas } from '../api/types';
import { useAccount } from '../session/context';
import { formatNumber } from '../text/numbers';
import { formatHour, formatInstant, formatTimeOfDay } from '../time/format';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Checkbox';
import { TextField } from '../ui/fields';
import { FormDialog } from '../ui/FormDialog';
import { useToast } from '../ui/Toasts';
import { UserText } from '../ui/UserText';
import { ChannelSetup } from './ChannelSetup';
import { SubjectField } from './SubjectField';
import { TopicDialog } from './TopicDialog';
import { useChannels } from './use-channels';
import {
  type ReminderValues,
  type Subject,
  THE_DAY,
  useDeleteReminder,
  useSaveReminder,
  useUsualTime,
} from './use-reminders';
import { WeekdayPicker } from './WeekdayPicker';
import { ZoneNotice } from './ZoneNotice';

const NEW_REMINDER = { weekdays: [1, 2, 3, 4, 5, 6, 7], discreet: true, paused: false };

interface Props {
  /** With neither of these, the dialog asks what it is for. */
  stored?: Reminder;
  subject?: Subject;
  name?: string;
  onClose: () => void;
}

export default function ReminderDialog({ stored, subject, name, onClose }: Props): ReactNode {
  const toast = useToast();
  const { dayStartHour } = useAccount();
  const { data: channels } = useChannels();
  const [changes, setChanges] = useState<Partial<ReminderValues>>({});
  const [isAddingTopic, setIsAddingTopic] = useState(false);

  const { triggerId, behaviorId } = { ...(stored ?? subject ?? THE_DAY), ...changes };
  const usual = useUsualTime(triggerId).data?.usual;
  const proposedTime = usual?.reminderTime ?? (triggerId || behaviorId ? '09:00' : '21:00');
  const values = {
    ...NEW_REMINDER,
    triggerId,
    behaviorId,
    time: proposedTime,
    ...stored,
    ...changes,
  };
  const change = (more: Partial<ReminderValues>): void => {
    setChanges({ ...changes, ...more });
  };

  const hasNoChannel = channels?.data.length === 0;
  const save = useSaveReminder(stored, ({ nextAt }) => {
    onClose();
    toast({ message: describeSaved(nextAt, hasNoChannel) });
  });
  const remove = useDeleteReminder(() => {
    onClose();
    toast({ message: t`The reminder is deleted.` });
  });
  const isAtNight = values.time !== '' && Number(values.time.slice(0, 2)) < dayStartHour;
  const dayStart = formatHour(dayStartHour);
  const parent = name && <UserText>{name}</UserText>;

  return (
    <>
      <FormDialog
        title={parent ? <Trans>A reminder for {parent}</Trans> : t`A reminder`}
        submitLabel={t`Save`}
        submission={{
          isPending: save.isPending || remove.isPending,
          error: save.error ?? remove.error,
        }}
        onSubmit={() => {
          save.mutate({ values, changes });
        }}
        onClose={onClose}
        otherAction={
          stored && (
            <Button
              variant="quiet"
              isDestructive
              onClick={() => {
                remove.mutate(stored.id);
              }}
            >
              <Trans>Delete</Trans>
            </Button>
          )
        }
      >
        {channels && hasNoChannel && (
          <div className="stack">
            <p>
              <Trans>Where should your reminders come?</Trans>
            </p>
            <ChannelSetup
              channels={channels}
              onAddTopic={() => {
                setIsAddingTopic(true);
              }}
            />
          </div>
        )}
        <ZoneNotice />
        {!stored && !subject && <SubjectField value={values} onChange={change} />}
        <TextField
          required
          type="time"
          label={t`Time`}
          hint={usual ? describeUsual(usual) : whenQuiet(values)}
          value={values.time}
          onChange={(time) => {
            change({ time });
          }}
        />
        <WeekdayPicker
          value={values.weekdays}
          onChange={(weekdays) => {
            change({ weekdays });
          }}
        />
        {isAtNight && (
          <p className="small">
            <Trans>
              Your day starts at {dayStart}, so it comes in the night after each of these days.
            </Trans>
          </p>
        )}
        <div>
          <Checkbox
            value={values.discreet}
            onChange={(discreet) => {
              change({ discreet });
            }}
          >
            <span>
              <Trans>Discreet</Trans>{' '}
              <span className="small">
                <Trans>The message shows no word of your journal.</Trans>
              </span>
            </span>
          </Checkbox>
          {stored && (
            <Checkbox
              value={values.paused}
              onChange={(paused) => {
                change({ paused });
              }}
            >
              <Trans>Paused</Trans>
            </Checkbox>
          )}
        </div>
      </FormDialog>
      {isAddingTopic && (
        <TopicDialog
          onClose={() => {
            setIsAddingTopic(false);
          }}
        />
      )}
    </>
  );
}

function describeSaved(nextAt: string | null, hasNoChannel: boolean): string {
  if (!nextAt) return t`The reminder is paused.`;
  if (hasNoChannel) return t`Saved, but it has no way to reach you yet. See Reminders in Settings.`;
  const dayAndTime = formatInstant(nextAt);
  return t`Saved. It is next due on ${dayAndTime}.`;
}

function describeUsual({ time, days, ofDays }: Schemas['UsualTimeDto']): string {
  const [usualTime, daysAtThatTime] = [formatTimeOfDay(time), formatNumber(days)];
  return t({
    message: `It usually comes around ${usualTime}: on ${daysAtThatTime} of the last ${plural(ofDays, { one: '# day', other: '# days' })} that had it.`,
    comment: '“It” is a trigger.',
  });
}

function whenQuiet({ triggerId, behaviorId }: Subject): string {
  if (triggerId) return t`It stays quiet if you have logged this trigger in the last hour.`;
  if (behaviorId)
    return t`It stays quiet once you have logged it or met its goal, and on a day off.`;
  return t`It stays quiet on a day that has an entry.`;
}
