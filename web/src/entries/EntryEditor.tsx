import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { LIMITS } from '../api/types';
import type { Entry, EntryChanges } from '../model/entry';
import { isEmpty } from '../model/merge';
import { useAccount } from '../session/context';
import { useDraft } from '../session/use-draft';
import { useToday } from '../session/use-today';
import { addDays } from '../time/days';
import { foreignOffsetOf } from '../time/format';
import { deviceZone } from '../time/zones';
import { AmountField } from '../ui/AmountField';
import { bindTo } from '../ui/bind';
import { Button } from '../ui/Button';
import {
  type Option,
  OptionalTimeField,
  SegmentedControl,
  SelectField,
  TextField,
} from '../ui/fields';
import { FormDialog } from '../ui/FormDialog';
import { useToast } from '../ui/Toasts';
import { changesIn, type EntryForm, formOf } from './entry-form';
import { MoodPicker } from './moods';
import { NameField } from './NameField';
import { urgeOptions } from './urge-scale';
import { useMeasure } from './use-names';
import { useWriteEntry } from './use-write-entry';

export const DRAFT_PREFIX = 'entry ';

export type EntryToEdit = Entry & { startsAtNote?: boolean };

/** With the version that it began from, so that a change made elsewhere meanwhile is noticed. */
export interface EntryDraft {
  entry: Entry;
  form: EntryForm;
  /** The editor was closed on it, and so does not open again by itself. */
  isPutAside?: boolean;
}

export function EntryEditor(props: { entry: EntryToEdit; onClose: () => void }): ReactNode {
  const { timeZone } = useAccount();
  const toast = useToast();
  const today = useToday();
  const draft = useDraft<EntryDraft>(DRAFT_PREFIX + props.entry.id, {
    entry: { id: props.entry.id, values: props.entry.values },
    form: formOf(props.entry.values),
  });
  const { entry } = draft.value;
  // A draft from release 0.2.0 has no amount.
  const form = { ...formOf(entry.values), ...draft.value.form };
  const { behavior, amount = null } = entry.values;
  const { unit } = useMeasure(form.behavior === behavior.name ? behavior : { name: form.behavior });
  const hasAmount = !form.resisted && (Boolean(unit) || amount !== null || form.amount !== '');
  const changes = (): EntryChanges => changesIn(form, entry.values, [deviceZone(), timeZone]);
  const outcomes: Option<boolean>[] = [
    [false, t`I did it`],
    [true, t`I resisted`],
  ];
  const offset = foreignOffsetOf(entry.values.occurredAt);

  function finish(): void {
    draft.discard();
    props.onClose();
  }

  function putAside(): void {
    if (isEmpty(changes())) {
      finish();
      return;
    }
    draft.set({ entry, form, isPutAside: true });
    toast({ message: t`Not saved. The draft will be there when you open the entry again.` });
    props.onClose();
  }

  const write = useWriteEntry(entry, (undoDelete) => {
    finish();
    if (undoDelete) toast({ message: t`Moved to the trash.`, undo: undoDelete });
  });

  const bind = bindTo(form, (next) => {
    draft.set({ entry, form: next });
  });

  return (
    <FormDialog
      title={t`Edit entry`}
      submitLabel={t`Save`}
      submission={write}
      onSubmit={() => {
        write.mutate(changes());
      }}
      onClose={putAside}
      onCancel={finish}
      otherAction={
        props.entry.delivery !== 'stuck' && (
          <Button
            variant="quiet"
            isDestructive
            onClick={() => {
              write.mutate('delete');
            }}
          >
            <Trans>Delete</Trans>
          </Button>
        )
      }
    >
      <div className="pair roomy">
        <NameField kind="trigger" {...bind('trigger')} />
        <NameField kind="behavior" {...bind('behavior')} />
      </div>
      <SegmentedControl label={t`What you did`} options={outcomes} {...bind('resisted')} />
      {hasAmount && <AmountField label={t`Amount`} unit={unit} {...bind('amount')} />}
      <MoodPicker {...bind('mood')} />
      <TextField
        label={t`Note`}
        isFocusedFirst={props.entry.startsAtNote}
        lines={3}
        limit={LIMITS.note}
        placeholder={t`What was going on?`}
        {...bind('description')}
      />
      <TextField
        label={t`Reward`}
        lines={1}
        limit={LIMITS.shortText}
        placeholder={t`What did you get out of it?`}
        {...bind('reward')}
      />
      <TextField
        label={t`Result`}
        lines={1}
        limit={LIMITS.shortText}
        placeholder={t`What did it lead to?`}
        {...bind('result')}
      />
      <SelectField label={t`Urge`} options={urgeOptions()} {...bind('urge')} />
      <div className="pair date-and-time">
        <TextField
          label={t`Date`}
          type="date"
          required
          min="1970-01-01"
          max={addDays(today, 2)}
          {...bind('date')}
        />
        <OptionalTimeField
          label={t({ message: `Time`, comment: 'The time of day.' })}
          type="time"
          hint={
            offset &&
            t({
              message: `Where it happened, ${offset}`,
              comment: 'The time is that of another zone, such as UTC+09:00.',
            })
          }
          {...bind('time')}
          clearLabel={t({ message: `Clear Time`, comment: 'Empties the field for the time.' })}
        />
      </div>
    </FormDialog>
  );
}
