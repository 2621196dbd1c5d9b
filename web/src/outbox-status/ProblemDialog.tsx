import { type ReactNode, useState } from 'react';
import {
  chosenValues,
  ConflictChooser,
  type FieldViews,
  type Sides,
} from '../conflicts/ConflictChooser';
import { useOpenEditor } from '../entries/EntryEditorProvider';
import { EntrySummary } from '../entries/EntryList';
import type { EntryChanges, EntryValues } from '../model/entry';
import { entryOf, type Pending, type Problem } from '../model/pending';
import { useOutbox } from '../session/context';
import { formatAmount } from '../text/amounts';
import { capitalized } from '../text/names';
import { formatDayAndTime } from '../time/format';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Name } from '../ui/Name';
import { useErrorToast } from '../ui/Toasts';
import { TextWithQuotes } from '../ui/UserText';

const VIEWS: FieldViews<EntryValues> = {
  trigger: { label: 'Trigger', show: ({ name }) => name },
  behavior: { label: 'Behavior', show: ({ name }) => name },
  occurredAt: { label: 'Time', show: formatDayAndTime },
  resisted: { label: 'What you did', show: (resisted) => (resisted ? 'I resisted' : 'I did it') },
  mood: { label: 'Mood', show: (mood) => capitalized(mood ?? '') },
  urge: { label: 'Urge' },
  amount: { label: 'Amount', show: (amount) => formatAmount(amount ?? 0) },
  description: { label: 'Note', isText: true },
  reward: { label: 'Reward', isText: true },
  result: { label: 'Result', isText: true },
};

const TITLES = {
  conflict: 'Changed on two devices',
  refused: 'The server refused this',
  'deleted elsewhere': 'Deleted on another device',
};

interface Props {
  pending: Pending;
  problem: Problem;
  onPostpone: () => void;
}

export function ProblemDialog(props: Props): ReactNode {
  const { pending, problem, onPostpone } = props;
  return (
    <Dialog title={TITLES[problem.kind]} onClose={onPostpone}>
      <div className="stack form">
        {problem.kind === 'conflict' ? (
          <TwoVersions pending={pending} theirs={problem.theirs} />
        ) : (
          <NotStored {...props} problem={problem} />
        )}
      </div>
    </Dialog>
  );
}

function TwoVersions({ pending, theirs }: { pending: Pending; theirs: EntryChanges }): ReactNode {
  const outbox = useOutbox();
  const showError = useErrorToast();
  const [sides, setSides] = useState<Sides<EntryValues>>({});
  const conflict = { views: VIEWS, mine: pending.changes, theirs };
  const { trigger, behavior, occurredAt } = pending.base;
  const keep = (): void =>
    void outbox.resolve(pending.id, theirs, chosenValues(conflict, sides)).catch(showError);
  return (
    <>
      <p>
        <Name of={behavior} /> after <Name of={trigger} />,{' '}
        <bdi>{formatDayAndTime(occurredAt)}</bdi>. Both versions are safe until you choose.
      </p>
      <ConflictChooser conflict={conflict} sides={sides} onChange={setSides} />
      <div className="dialog-actions">
        <Button variant="primary" onClick={keep}>
          Save my choice
        </Button>
      </div>
    </>
  );
}

function NotStored({
  pending,
  problem,
  onPostpone,
}: Props & { problem: Exclude<Problem, { kind: 'conflict' }> }): ReactNode {
  const outbox = useOutbox();
  const openEditor = useOpenEditor();
  const showError = useErrorToast();
  const entry = entryOf(pending);

  function edit(): void {
    onPostpone();
    openEditor({ ...entry, delivery: 'stuck' });
  }

  return (
    <>
      <p>
        {problem.kind === 'refused' ? (
          <TextWithQuotes>{problem.reason}</TextWithQuotes>
        ) : (
          'You changed this entry here meanwhile.'
        )}{' '}
        Your version stays on this device until you decide.
      </p>
      <div className="card entry">
        <EntrySummary values={entry.values} heading="loop and date" />
      </div>
      <div className="dialog-actions">
        <Button
          variant="quiet"
          isDestructive
          onClick={() => void outbox.discard(entry.id).catch(showError)}
        >
          Discard
        </Button>
        {problem.kind === 'refused' ? (
          <>
            <Button onClick={() => void outbox.edit(entry, {}).catch(showError)}>Try again</Button>
            <Button variant="primary" onClick={edit}>
              Edit
            </Button>
          </>
        ) : (
          <Button
            variant="primary"
            onClick={() => void outbox.keepAsNew(entry, problem.newId).catch(showError)}
          >
            Keep my version
          </Button>
        )}
      </div>
    </>
  );
}
