import './logging.css';
import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Check, CloudUpload, PenLine, X } from 'lucide-react';
import { type ReactNode, useDeferredValue, useEffect, useId, useRef, useState } from 'react';
import { useOpenEditor } from '../entries/EntryEditorProvider';
import { MoodPicker } from '../entries/moods';
import { useMeasure } from '../entries/use-names';
import type { Entry, EntryChanges, EntryValues } from '../model/entry';
import { useOutbox } from '../session/context';
import { useOutboxState } from '../session/use-outbox-state';
import { hasTime } from '../time/days';
import { formatDay } from '../time/format';
import { Button } from '../ui/Button';
import { useErrorToast, useToast } from '../ui/Toasts';
import { UserText } from '../ui/UserText';
import { SavedAmount } from './SavedAmount';

interface Props {
  entry: Entry;
  /** Stored by the same tap, so Undo takes it back too. */
  savedWith?: Entry;
  onClose: () => void;
  onUndone?: () => void;
}

/** The entry is saved already. All that this offers can be ignored. */
export function SavedPanel(props: Props): ReactNode {
  const outbox = useOutbox();
  const openEditor = useOpenEditor();
  const toast = useToast();
  const showError = useErrorToast();
  const [entry, setEntry] = useState(props.entry);
  const { trigger, behavior, resisted, mood } = entry.values;
  const triggerName = <UserText>{trigger.name}</UserText>;
  const behaviorName = <UserText>{behavior.name}</UserText>;
  const { unit } = useMeasure(behavior);
  const isUnsaved = useOutboxState().unsavedIds.includes(entry.id);
  const panel = useRef<HTMLElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);
  const id = useId();
  // The word "Saved" is what a slow phone must show at once. The faces follow a frame later.
  const isPainted = useDeferredValue(true, false);

  // Screen readers then say it, and Undo is one key away.
  useEffect(() => panel.current?.focus({ preventScroll: true }), []);

  function close(): void {
    opener.current?.focus({ preventScroll: true });
    props.onClose();
  }

  /** An amount that was typed and cannot be read is pointed out before the panel goes. */
  function isAmountSettled(): boolean {
    return (
      panel.current?.querySelector<HTMLInputElement>('.amount-field input')?.reportValidity() ??
      true
    );
  }

  function change(changes: EntryChanges): void {
    outbox.edit(entry, changes).catch(showError);
    setEntry({ ...entry, values: { ...entry.values, ...changes } });
  }

  function finish(): void {
    if (isAmountSettled()) close();
  }

  async function undo(): Promise<void> {
    await outbox.withdraw(entry);
    if (props.savedWith) await outbox.withdraw(props.savedWith);
    close();
    props.onUndone?.();
    toast({ message: t`Undone. That entry is no longer in your journal.` });
  }

  function addDetails(): void {
    if (!isAmountSettled()) return;
    close();
    openEditor({ ...entry, startsAtNote: true });
  }

  return (
    <section
      ref={panel}
      className="floating saved"
      tabIndex={-1}
      aria-labelledby={id}
      onKeyDown={({ key }) => {
        if (key === 'Escape') close();
      }}
    >
      <header>
        {isUnsaved ? <CloudUpload /> : <Check />}
        <p id={id} className="grow">
          <strong>{headingOf(entry.values, isUnsaved)}</strong>{' '}
          <span className="small">
            <Trans comment="The arrow points from the trigger to the behavior.">
              {triggerName} → {behaviorName}
            </Trans>
          </span>
        </p>
        <Button variant="quiet" onClick={() => void undo().catch(showError)}>
          <Trans>Undo</Trans>
        </Button>
        <Button
          variant="icon"
          aria-label={t({ message: `Done`, context: 'closes a dialog' })}
          onClick={finish}
        >
          <X />
        </Button>
      </header>
      {unit && !resisted && (
        <SavedAmount
          unit={unit}
          logged={props.entry.values.amount ?? null}
          onChange={(amount) => {
            if (amount !== entry.values.amount) change({ amount });
          }}
        />
      )}
      <div className="offers">
        {isPainted && (
          <>
            <MoodPicker
              value={mood}
              onChange={(chosen) => {
                change({ mood: chosen });
              }}
            />
            <Button variant="quiet" onClick={addDetails}>
              <PenLine /> <Trans>Add a note or details</Trans>
            </Button>
          </>
        )}
      </div>
    </section>
  );
}

/** Only what was done can be logged for an earlier day, so no heading needs to say both. */
function headingOf({ occurredAt, resisted }: EntryValues, isUnsaved: boolean): string {
  if (resisted) return isUnsaved ? t`Not saved yet. You resisted` : t`Saved. You resisted`;
  if (hasTime(occurredAt)) return isUnsaved ? t`Not saved yet` : t`Saved`;
  const weekday = formatDay(occurredAt, { weekday: 'long' });
  return isUnsaved ? t`Not saved yet for ${weekday}` : t`Saved for ${weekday}`;
}
