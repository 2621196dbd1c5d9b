import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { FormDialog } from '../ui/FormDialog';
import { useToast } from '../ui/Toasts';
import { useUndoImport } from './use-imports';

interface Props {
  id: string;
  onDone: () => void;
  onClose: () => void;
}

export function UndoDialog({ id, onDone, onClose }: Props): ReactNode {
  const toast = useToast();
  const undo = useUndoImport(id, ({ removed, kept }) => {
    onDone();
    const message =
      kept > 0
        ? t`Removed ${plural(removed, { one: '# entry', other: '# entries' })}, and kept ${plural(kept, { other: '# that you had edited' })}.`
        : plural(removed, { one: 'Removed # entry.', other: 'Removed # entries.' });
    toast({ message });
  });
  return (
    <FormDialog
      title={t`Undo this import?`}
      submitLabel={t`Undo the import`}
      isDestructive
      submission={undo}
      onSubmit={() => {
        undo.mutate();
      }}
      onClose={onClose}
    >
      <p>
        <Trans>
          Its entries are removed, apart from those that you have edited since. They do not go to
          the trash: to get them back, import the file again.
        </Trans>
      </p>
    </FormDialog>
  );
}
