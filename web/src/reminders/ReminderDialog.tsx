import { type ReactNode, useState } from 'react';
import type { Reminder, Schemas } from '../api/types';
import { useAccount } from '../session/context';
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
    if (!nextAt) toast({ message: 'The reminder is paused.' });
    else if (hasNoChannel)
      toast({ message: 'Saved, but it has no way to reach you yet. See Reminders in Settings.' });
    else toast({ message: `Saved. It is next due on ${formatInstant(nextAt)}.` });
  });
  const remove = useDeleteReminder(() => {
    onClose();
    toast({ message: 'The reminder is deleted.' });
  });
  const isAtNight = values.time !== '' && Number(values.time.slice(0, 2)) < dayStartHour;

  return (
    <>
      <FormDialog
        title={
          name ? (
            <>
              A reminder for <UserText>{name}</UserText>
            </>
          ) : (
            'A reminder'
          )
        }
        submitLabel="Save"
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
              Delete
            </Button>
          )
        }
      >
        {channels && hasNoChannel && (
          <div className="stack">
            <p>Where should your reminders come?</p>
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
          label="Time"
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
            Your day starts at {formatHour(dayStartHour)}, so it comes in the night after each of
            these days.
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
              Discreet <span className="small">The message shows no word of your journal.</span>
            </span>
          </Checkbox>
          {stored && (
            <Checkbox
              value={values.paused}
              onChange={(paused) => {
                change({ paused });
              }}
            >
              Paused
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

function describeUsual({ time, days, ofDays }: Schemas['UsualTimeDto']): string {
  return `It usually comes around ${formatTimeOfDay(time)}: on ${days} of the last ${ofDays} days that had it.`;
}

function whenQuiet({ triggerId, behaviorId }: Subject): string {
  if (triggerId) return 'It stays quiet if you have logged this trigger in the last hour.';
  if (behaviorId)
    return 'It stays quiet once you have logged it or met its goal, and on a day off.';
  return 'It stays quiet on a day that has an entry.';
}
