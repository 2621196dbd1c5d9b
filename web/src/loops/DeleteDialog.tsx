import type { ReactNode } from 'react';
import { invalidate } from '../api/invalidate';
import { affectedBy } from '../api/query-keys';
import { useWrite } from '../api/use-write';
import { useSession } from '../session/context';
import { quoted } from '../text/names';
import { countedEntries } from '../text/numbers';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { useToast } from '../ui/Toasts';
import { type DialogProps, entryCountOf, loopsOf } from './records';

export function DeleteDialog({ parent, records, onClose }: DialogProps): ReactNode {
  const { api, queries } = useSession();
  const toast = useToast();
  const { id, kind, name } = parent;
  const count = entryCountOf(loopsOf(parent, records));

  async function undo(): Promise<void> {
    await api.POST('/api/v1/trash/{id}/restore', { params: { path: { id } } });
    await invalidate(queries, affectedBy.journal);
  }

  const remove = useWrite(
    affectedBy.journal,
    () =>
      api.DELETE(`/api/v1/${kind}s/{id}`, {
        params: { path: { id }, query: { trash: true, cascade: true } },
      }),
    () => {
      toast({ message: `${quoted(name)} is in the trash.`, undo });
    },
  );

  return (
    <FormDialog
      title={`Delete this ${kind}?`}
      submitLabel="Move to the trash"
      isFinal
      submission={remove}
      onSubmit={() => {
        remove.mutate();
      }}
      onClose={onClose}
    >
      <p>
        <Name of={parent} /> goes to the trash{count > 0 && `, with its ${countedEntries(count)}`}.
        You can restore it for 30 days. To keep its history, archive it instead.
      </p>
    </FormDialog>
  );
}
