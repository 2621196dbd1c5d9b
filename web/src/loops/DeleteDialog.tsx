import { t } from '@lingui/core/macro';
import { Plural, Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { quoted } from '../text/sentences';
import { FormDialog } from '../ui/FormDialog';
import { Name } from '../ui/Name';
import { useToast } from '../ui/Toasts';
import { type DialogProps, entryCountOf, loopsOf } from './records';
import { useDeleteParent } from './use-parent-actions';

export function DeleteDialog({ parent, records, onClose }: DialogProps): ReactNode {
  const toast = useToast();
  const deleted = <Name of={parent} />;
  const count = entryCountOf(loopsOf(parent, records));

  const remove = useDeleteParent(parent, (undo) => {
    const name = quoted(parent.name);
    toast({ message: t`${name} is in the trash.`, undo });
  });

  return (
    <FormDialog
      title={parent.kind === 'trigger' ? t`Delete this trigger?` : t`Delete this behavior?`}
      submitLabel={t`Move to the trash`}
      isDestructive
      submission={remove}
      onSubmit={() => {
        remove.mutate();
      }}
      onClose={onClose}
    >
      <p>
        {count > 0 ? (
          <Trans>
            {deleted} goes to the trash, with its{' '}
            <Plural value={count} one="# entry" other="# entries" />. You can restore it for 30
            days. To keep its history, archive it instead.
          </Trans>
        ) : (
          <Trans>
            {deleted} goes to the trash. You can restore it for 30 days. To keep its history,
            archive it instead.
          </Trans>
        )}
      </p>
    </FormDialog>
  );
}
