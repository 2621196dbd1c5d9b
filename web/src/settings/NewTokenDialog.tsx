import { type ReactNode, useState } from 'react';
import { LIMITS, type Schemas } from '../api/types';
import { type Option, SegmentedControl, SelectField, TextField } from '../ui/fields';
import { FormDialog } from '../ui/FormDialog';
import { useShowSecret } from '../ui/Secrets';
import { useCreateToken } from './use-tokens';

const SCOPES: Option<Schemas['TokenScope']>[] = [
  ['read', 'Read only'],
  ['write', 'Read and write'],
];

const LIFETIMES: Option<number | null>[] = [
  [null, 'Never'],
  [30, 'In 30 days'],
  [365, 'In a year'],
];

export function NewTokenDialog({ onClose }: { onClose: () => void }): ReactNode {
  const showSecret = useShowSecret();
  const [name, setName] = useState('');
  const [scope, setScope] = useState<Schemas['TokenScope']>('write');
  const [days, setDays] = useState<number | null>(null);
  const create = useCreateToken(({ token }) => {
    onClose();
    showSecret({
      title: 'Your new token',
      explanation:
        'Copy it now: it is shown only this once. Whoever has it can get at your journal.',
      text: token,
    });
  });

  return (
    <FormDialog
      title="New API token"
      submitLabel="Create"
      submission={create}
      onSubmit={() => {
        create.mutate({ name, scope, days });
      }}
      onClose={onClose}
    >
      <TextField
        label="Name"
        required
        limit={LIMITS.name}
        placeholder="Phone shortcut"
        value={name}
        onChange={setName}
      />
      <SegmentedControl label="What it may do" options={SCOPES} value={scope} onChange={setScope} />
      <SelectField label="Expires" options={LIFETIMES} value={days} onChange={setDays} />
    </FormDialog>
  );
}
