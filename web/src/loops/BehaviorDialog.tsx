import type { ReactNode } from 'react';
import { type Behavior, LIMITS } from '../api/types';
import { RecordDialog } from '../conflicts/RecordDialog';
import { type Option, SelectField, TextField } from '../ui/fields';
import { useBehaviorForm } from './use-behavior-form';

const TYPES: Option<Behavior['type']>[] = [
  ['health', 'Health'],
  ['productivity', 'Productivity'],
  ['finance', 'Finance'],
  ['social', 'Social'],
  ['other', 'Other'],
];

export function BehaviorDialog({
  parent,
  onClose,
}: {
  parent?: Behavior;
  onClose: () => void;
}): ReactNode {
  const form = useBehaviorForm(parent, onClose);
  const audience =
    parent?.visibility === 'shared'
      ? 'It is shared: everyone on this server can read its name and description.'
      : 'It is private, unless you choose to share it.';

  return (
    <RecordDialog title={parent ? 'Edit behavior' : 'New behavior'} form={form}>
      <TextField label="Name" required limit={LIMITS.name} hint={audience} {...form.bind('name')} />
      <TextField
        label="Description"
        lines={3}
        limit={LIMITS.shortText}
        {...form.bind('description')}
      />
      <SelectField label="Area of life" options={TYPES} {...form.bind('type')} />
    </RecordDialog>
  );
}
