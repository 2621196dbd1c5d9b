import { type ReactNode, useState } from 'react';
import { formatEntryCount } from '../text/numbers';
import { type Option, SelectField } from '../ui/fields';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { Notice } from '../ui/Notice';
import { useToast } from '../ui/Toasts';
import { TextWithQuotes } from '../ui/UserText';
import { lossesOf, unitNoteOf, warningsOf } from './merge-losses';
import { type DialogProps, entryCountOf, loopsOf } from './records';
import { useMergeParent } from './use-parent-actions';

export function MergeDialog({ parent, records, onClose }: DialogProps): ReactNode {
  const toast = useToast();
  const [into, setInto] = useState('');
  const { id, kind } = parent;
  const others = records.parents
    .filter((other) => other.kind === kind && other.id !== id)
    .map((other): Option<string> => {
      const isShared = other.kind === 'behavior' && other.visibility === 'shared';
      return [other.id, isShared ? `${other.name} (shared)` : other.name, true];
    });

  const target = records.parents.find((other) => other.id === into);
  const losses = target ? lossesOf(parent, target) : [];
  const unitNote = target && unitNoteOf(parent, target);

  const merge = useMergeParent(parent, target ? warningsOf(parent, target) : [], (result) => {
    if (!result) return;
    onClose();
    toast({ message: `Merged. ${formatEntryCount(result.moved)} moved.` });
  });

  return (
    <FormDialog
      title={`Merge this ${kind}`}
      submitLabel="Merge"
      submission={merge}
      onSubmit={() => {
        if (target) merge.mutate(target);
      }}
      onClose={onClose}
    >
      <p>
        The {formatEntryCount(entryCountOf(loopsOf(parent, records)))} of <Name of={parent} /> will
        move to the {kind} that you choose, with notes and times unchanged.{' '}
        {kind === 'behavior' && 'Its days off move too. '}A merge cannot be undone.
      </p>
      <SelectField
        label="Merge into"
        required
        options={[['', `Choose a ${kind}`], ...others]}
        value={into}
        onChange={setInto}
      />
      {merge.data === null && (
        <Notice role="alert">
          One of the two was changed on another device meanwhile. Nothing is merged yet.
        </Notice>
      )}
      {unitNote && (
        <Notice isWarning role="status">
          <TextWithQuotes>{unitNote}</TextWithQuotes>
        </Notice>
      )}
      {losses.length > 0 && (
        <Notice isWarning role="status">
          <p>The merge will drop:</p>
          <ul className="points">
            {losses.map((loss) => (
              <li key={loss}>
                <TextWithQuotes>{loss}</TextWithQuotes>
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </FormDialog>
  );
}
