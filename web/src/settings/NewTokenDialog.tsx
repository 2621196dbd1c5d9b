import { t } from '@lingui/core/macro';
import { type ReactNode, useState } from 'react';
import { LIMITS, type Schemas } from '../api/types';
import { type Option, SegmentedControl, SelectField, TextField } from '../ui/fields';
import { FormDialog } from '../ui/FormDialog';
import { useShowSecret } from '../ui/Secrets';
import { useCreateToken } from './use-tokens';

export function NewTokenDialog({ onClose }: { onClose: () => void }): ReactNode {
  const showSecret = useShowSecret();
  const [name, setName] = useState('');
  const [scope, setScope] = useState<Schemas['TokenScope']>('write');
  const [days, setDays] = useState<number | null>(null);
  const create = useCreateToken(({ token }) => {
    onClose();
    showSecret({
      title: t`Your new token`,
      explanation: t`Copy it now: it is shown only this once. Whoever has it can get at your journal.`,
      text: token,
    });
  });

  const scopes: Option<Schemas['TokenScope']>[] = [
    ['read', t`Read only`],
    ['write', t`Read and write`],
  ];
  const lifetimes: Option<number | null>[] = [
    [null, t({ message: `Never`, context: 'when a token expires' })],
    [30, t`In 30 days`],
    [365, t`In a year`],
  ];

  return (
    <FormDialog
      title={t`New API token`}
      submitLabel={t`Create`}
      submission={create}
      onSubmit={() => {
        create.mutate({ name, scope, days });
      }}
      onClose={onClose}
    >
      <TextField
        label={t`Name`}
        required
        limit={LIMITS.name}
        placeholder={t({
          message: `Phone shortcut`,
          comment: 'An example of a name for an API token.',
        })}
        value={name}
        onChange={setName}
      />
      <SegmentedControl
        label={t`What it may do`}
        options={scopes}
        value={scope}
        onChange={setScope}
      />
      <SelectField label={t`Expires`} options={lifetimes} value={days} onChange={setDays} />
    </FormDialog>
  );
}
