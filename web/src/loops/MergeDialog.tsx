import { type ReactNode, useState } from 'react';
import { dataOf } from '../api/client';
import { affectedBy } from '../api/query-keys';
import { useWrite } from '../api/use-write';
import { useApi } from '../session/context';
import { countedEntries } from '../text/numbers';
import { type Option, SelectField } from '../ui/fields';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { Notice } from '../ui/Notice';
import { useToast } from '../ui/Toasts';
import { Citing } from '../ui/UserText';
import { lossesOf } from './merge-losses';
import { type DialogProps, entryCountOf, loopsOf, type Parent, reread } from './records';

export function MergeDialog({ parent, records, onClose }: DialogProps): ReactNode {
  const api = useApi();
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

  /** Resolves to null if it would drop something that the dialog has not named. */
  async function store(chosen: Parent): Promise<{ moved: number } | null> {
    const [source, current] = await Promise.all([reread(api, parent), reread(api, chosen)]);
    if (lossesOf(source, current).some((loss) => !losses.includes(loss))) return null;
    const params = { path: { id }, header: { 'If-Match': source.version } };
    return dataOf(api.POST(`/api/v1/${kind}s/{id}/merge`, { params, body: { into } }));
  }

  const merge = useWrite(affectedBy.journal, store, (result) => {
    if (!result) return;
    onClose();
    toast({ message: `Merged. ${countedEntries(result.moved)} moved.` });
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
        The {countedEntries(entryCountOf(loopsOf(parent, records)))} of <Name of={parent} /> will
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
      {losses.length > 0 && (
        <Notice isWarm role="status">
          <p>The merge will drop:</p>
          <ul className="points">
            {losses.map((loss) => (
              <li key={loss}>
                <Citing>{loss}</Citing>
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </FormDialog>
  );
}
