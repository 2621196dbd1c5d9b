import type { ReactNode } from 'react';
import { formatEntryCount, formatNumber } from '../text/numbers';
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
    const rest = kept > 0 ? `, and kept ${formatNumber(kept)} that you had edited` : '';
    toast({ message: `Removed ${formatEntryCount(removed)}${rest}.` });
  });
  return (
    <FormDialog
      title="Undo this import?"
      submitLabel="Undo the import"
      isDestructive
      submission={undo}
      onSubmit={() => {
        undo.mutate();
      }}
      onClose={onClose}
    >
      <p>
        Its entries are removed, apart from those that you have edited since. They do not go to the
        trash: to get them back, import the file again.
      </p>
    </FormDialog>
  );
}
