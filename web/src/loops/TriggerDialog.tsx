import type { ReactNode } from 'react';
import { LIMITS, type Trigger } from '../api/types';
import { RecordDialog } from '../conflicts/RecordDialog';
import { type Option, SelectField, TextField } from '../ui/fields';
import { useTriggerForm } from './use-trigger-form';

const CATEGORIES: Option<Trigger['category']>[] = [
  [null, 'Not sure'],
  ['time', 'A time'],
  ['place', 'A place'],
  ['emotion', 'An emotion'],
  ['people', 'People'],
  ['action', 'Something I just did'],
];

export function TriggerDialog({
  parent,
  onClose,
}: {
  parent?: Trigger;
  onClose: () => void;
}): ReactNode {
  const form = useTriggerForm(parent, onClose);

  return (
    <RecordDialog title={parent ? 'Edit trigger' : 'New trigger'} form={form}>
      <TextField
        label="Name"
        required
        limit={LIMITS.name}
        hint="No other user sees your triggers."
        {...form.bind('name')}
      />
      <TextField
        label="Description"
        lines={3}
        limit={LIMITS.shortText}
        {...form.bind('description')}
      />
      <SelectField label="Kind" options={CATEGORIES} {...form.bind('category')} />
    </RecordDialog>
  );
}
