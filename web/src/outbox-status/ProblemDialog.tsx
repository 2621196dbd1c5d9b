import { i18n } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { refusalMessageOf } from '../api/error-message';
import {
  chosenValues,
  ConflictChooser,
  type FieldViews,
  type Sides,
} from '../conflicts/ConflictChooser';
import { useOpenEditor } from '../entries/EntryEditorProvider';
import { EntrySummary } from '../entries/EntryList';
import { moodName } from '../entries/mood-scale';
import type { EntryChanges, EntryValues } from '../model/entry';
import { entryOf, type Pending, type Problem } from '../model/pending';
import { useOutbox } from '../session/context';
import { formatAmount } from '../text/amounts';
import { formatDayAndTime } from '../time/format';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Name } from '../ui/Name';
import { useErrorToast } from '../ui/Toasts';
import { TextWithQuotes } from '../ui/UserText';

function fieldViews(): FieldViews<EntryValues> {
  return {
    trigger: { label: t`Trigger`, show: ({ name }) => name },
    behavior: { label: t`Behavior`, show: ({ name }) => name },
    occurredAt: { label: t`Time`, show: formatDayAndTime },
    resisted: {
      label: t`What you did`,
      show: (resisted) => (resisted ? t`I resisted` : t`I did it`),
    },
    mood: { label: t`Mood`, show: (mood) => (mood ? moodName(mood) : '') },
    urge: { label: t`Urge` },
    amount: { label: t`Amount`, show: (amount) => formatAmount(amount ?? 0) },
    description: { label: t`Note`, isText: true },
    reward: { label: t`Reward`, isText: true },
    result: { label: t`Result`, isText: true },
  };
}

const TITLES = {
  conflict: msg`Changed on two devices`,
  refused: msg`The server refused this`,
  'deleted elsewhere': msg`Deleted on another device`,
};

interface Props {
  pending: Pending;
  problem: Problem;
  onPostpone: () => void;
}

export function ProblemDialog(props: Props): ReactNode {
  const { pending, problem, onPostpone } = props;
  return (
    <Dialog title={i18n._(TITLES[problem.kind])} onClose={onPostpone}>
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
  const conflict = { views: fieldViews(), mine: pending.changes, theirs };
  const trigger = <Name of={pending.base.trigger} />;
  const behavior = <Name of={pending.base.behavior} />;
  const time = <bdi>{formatDayAndTime(pending.base.occurredAt)}</bdi>;
  const keep = (): void =>
    void outbox.resolve(pending.id, theirs, chosenValues(conflict, sides)).catch(showError);
  return (
    <>
      <p>
        <Trans>
          {behavior} after {trigger}, {time}. Both versions are safe until you choose.
        </Trans>
      </p>
      <ConflictChooser conflict={conflict} sides={sides} onChange={setSides} />
      <div className="dialog-actions">
        <Button variant="primary" onClick={keep}>
          <Trans>Save my choice</Trans>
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
          <TextWithQuotes>{refusalMessageOf(problem.reason, problem.codes)}</TextWithQuotes>
        ) : (
          t`You changed this entry here meanwhile.`
        )}{' '}
        <Trans>Your version stays on this device until you decide.</Trans>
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
          <Trans>Discard</Trans>
        </Button>
        {problem.kind === 'refused' ? (
          <>
            <Button onClick={() => void outbox.edit(entry, {}).catch(showError)}>
              <Trans>Try again</Trans>
            </Button>
            <Button variant="primary" onClick={edit}>
              <Trans>Edit</Trans>
            </Button>
          </>
        ) : (
          <Button
            variant="primary"
            onClick={() => void outbox.keepAsNew(entry, problem.newId).catch(showError)}
          >
            <Trans>Keep my version</Trans>
          </Button>
        )}
      </div>
    </>
  );
}
