import type { ReactNode } from 'react';
import { quoted } from '../text/sentences';
import { formatEntryCount } from '../text/numbers';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { useToast } from '../ui/Toasts';
import { type DialogProps, entryCountOf, loopsOf } from './records';
import { useDeleteParent } from './use-parent-actions';

export function DeleteDialog({ parent, records, onClose }: DialogProps): ReactNode {
  const toast = useToast();
  const { kind, name } = parent;
  const count = entryCountOf(loopsOf(parent, records));

  const remove = useDeleteParent(parent, (undo) => {
    toast({ message: `${quoted(name)} is in the trash.`, undo });
  });

  return (
    <FormDialog
      title={`Delete this ${kind}?`}
      submitLabel="Move to the trash"
      isDestructive
      submission={remove}
      onSubmit={() => {
        remove.mutate();
      }}
      onClose={onClose}
    >
      <p>
        <Name of={parent} /> goes to the trash{count > 0 && `, with its ${formatEntryCount(count)}`}
        . You can restore it for 30 days. To keep its history, archive it instead.
      </p>
    </FormDialog>
  );
}
