import { i18n } from '@lingui/core';
import { t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { type Behavior, LIMITS } from '../api/types';
import { RecordDialog } from '../conflicts/RecordDialog';
import { type Option, SelectField, TextField } from '../ui/fields';
import { AREAS } from './labels';
import { useBehaviorForm } from './use-behavior-form';

const TYPES: Behavior['type'][] = ['health', 'productivity', 'finance', 'social', 'other'];

export function BehaviorDialog({
  parent,
  onClose,
}: {
  parent?: Behavior;
  onClose: () => void;
}): ReactNode {
  const form = useBehaviorForm(parent, onClose);
  const areas = TYPES.map((type): Option<Behavior['type']> => [type, i18n._(AREAS[type])]);
  const audience =
    parent?.visibility === 'shared'
      ? t`It is shared: everyone on this server can read its name and description.`
      : t`It is private, unless you choose to share it.`;

  return (
    <RecordDialog title={parent ? t`Edit behavior` : t`New behavior`} form={form}>
      <TextField
        label={t`Name`}
        required
        limit={LIMITS.name}
        hint={audience}
        {...form.bind('name')}
      />
      <TextField
        label={t`Description`}
        lines={3}
        limit={LIMITS.shortText}
        {...form.bind('description')}
      />
      <SelectField label={t`Area of life`} options={areas} {...form.bind('type')} />
    </RecordDialog>
  );
}
