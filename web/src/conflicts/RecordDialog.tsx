import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { FormDialog } from '../ui/FormDialog';
import { Notice } from '../ui/Notice';
import { ChangedElsewhere } from './ChangedElsewhere';
import type { RecordForm } from './use-record-form';

interface Props<Values> {
  title: ReactNode;
  form: RecordForm<Values>;
  children: ReactNode;
}

/** The dialog of a `useRecordForm`. It shows its fields, or the versions to choose between. */
export function RecordDialog<Values>({ title, form, children }: Props<Values>): ReactNode {
  const { save, chooser } = form;
  return (
    <FormDialog
      title={title}
      submitLabel={chooser ? t`Save my choice` : t`Save`}
      submission={save}
      onSubmit={() => {
        save.mutate();
      }}
      onClose={form.close}
      onCancel={form.cancel}
    >
      {chooser ? <ChangedElsewhere {...chooser} /> : children}
      {form.isRenameRefused && (
        <Notice>
          <Trans>To join the two under that name, cancel and choose Merge.</Trans>
        </Notice>
      )}
    </FormDialog>
  );
}
