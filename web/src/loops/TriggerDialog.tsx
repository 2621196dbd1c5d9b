import { t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { LIMITS, type Trigger } from '../api/types';
import { RecordDialog } from '../conflicts/RecordDialog';
import { type Option, SelectField, TextField } from '../ui/fields';
import { useTriggerForm } from './use-trigger-form';

export function TriggerDialog({
  parent,
  onClose,
}: {
  parent?: Trigger;
  onClose: () => void;
}): ReactNode {
  const form = useTriggerForm(parent, onClose);
  const categories: Option<Trigger['category']>[] = [
    [null, t`Not sure`],
    ['time', t`A time`],
    ['place', t`A place`],
    ['emotion', t`An emotion`],
    ['people', t`People`],
    ['action', t`Something I just did`],
  ];

  return (
    <RecordDialog title={parent ? t`Edit trigger` : t`New trigger`} form={form}>
      <TextField
        label={t`Name`}
        required
        limit={LIMITS.name}
        hint={t`No other user sees your triggers.`}
        {...form.bind('name')}
      />
      <TextField
        label={t`Description`}
        lines={3}
        limit={LIMITS.shortText}
        {...form.bind('description')}
      />
      <SelectField label={t`Kind`} options={categories} {...form.bind('category')} />
    </RecordDialog>
  );
}
