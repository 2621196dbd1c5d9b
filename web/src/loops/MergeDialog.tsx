import { plural, t } from '@lingui/core/macro';
import { Plural, Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { isolated } from '../text/sentences';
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
      const name = isolated(other.name);
      return [other.id, isShared ? t`${name} (shared)` : other.name, true];
    });

  const source = <Name of={parent} />;
  const count = entryCountOf(loopsOf(parent, records));
  const target = records.parents.find((other) => other.id === into);
  const losses = target ? lossesOf(parent, target) : [];
  const unitNote = target && unitNoteOf(parent, target);

  const merge = useMergeParent(parent, target ? warningsOf(parent, target) : [], (result) => {
    if (!result) return;
    onClose();
    const { moved } = result;
    toast({
      message: plural(moved, { one: 'Merged. # entry moved.', other: 'Merged. # entries moved.' }),
    });
  });

  return (
    <FormDialog
      title={kind === 'trigger' ? t`Merge this trigger` : t`Merge this behavior`}
      submitLabel={t`Merge`}
      submission={merge}
      onSubmit={() => {
        if (target) merge.mutate(target);
      }}
      onClose={onClose}
    >
      <p>
        {kind === 'trigger' ? (
          <Trans>
            The <Plural value={count} one="# entry" other="# entries" /> of {source} will move to
            the trigger that you choose, with notes and times unchanged. A merge cannot be undone.
          </Trans>
        ) : (
          <Trans>
            The <Plural value={count} one="# entry" other="# entries" /> of {source} will move to
            the behavior that you choose, with notes and times unchanged. Its days off move too. A
            merge cannot be undone.
          </Trans>
        )}
      </p>
      <SelectField
        label={t`Merge into`}
        required
        options={[['', kind === 'trigger' ? t`Choose a trigger` : t`Choose a behavior`], ...others]}
        value={into}
        onChange={setInto}
      />
      {merge.data === null && (
        <Notice role="alert">
          <Trans>
            One of the two was changed on another device meanwhile. Nothing is merged yet.
          </Trans>
        </Notice>
      )}
      {unitNote && (
        <Notice isWarning role="status">
          <TextWithQuotes>{unitNote}</TextWithQuotes>
        </Notice>
      )}
      {losses.length > 0 && (
        <Notice isWarning role="status">
          <p>
            <Trans>The merge will drop:</Trans>
          </p>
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
