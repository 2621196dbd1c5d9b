import type { ReactNode } from 'react';
import { readTrigger, writeParams } from '../api/parents';
import { LIMITS, type Trigger } from '../api/types';
import { RecordDialog } from '../conflicts/RecordDialog';
import { useApi } from '../session/context';
import { type Option, SelectField, TextField } from '../ui/fields';

const CATEGORIES: Option<Trigger['category']>[] = [
  [null, 'Not sure'],
  ['time', 'A time'],
  ['place', 'A place'],
  ['emotion', 'An emotion'],
  ['people', 'People'],
  ['action', 'Something I just did'],
];

const VIEWS = {
  name: { label: 'Name' },
  description: { label: 'Description', isText: true },
  category: { label: 'Kind' },
};

type Values = Pick<Trigger, 'name' | 'category'> & { description: string };

function valuesOf(trigger?: Trigger): Values {
  return {
    name: trigger?.name ?? '',
    description: trigger?.description ?? '',
    category: trigger?.category ?? null,
  };
}

export function TriggerDialog({
  parent,
  onClose,
}: {
  parent?: Trigger;
  onClose: () => void;
}): ReactNode {
  const api = useApi();

  async function read(id: string): Promise<{ values: Values; version: string }> {
    const { record, version } = await readTrigger(api, id);
    return { values: valuesOf(record), version };
  }

  function write(values: Values, version?: string): Promise<unknown> {
    const body = { ...values, description: values.description || null };
    if (!parent) return api.POST('/api/v1/triggers', { body });
    return api.PATCH('/api/v1/triggers/{id}', { params: writeParams(parent.id, version), body });
  }

  return (
    <RecordDialog
      title={parent ? 'Edit trigger' : 'New trigger'}
      draftKey={`trigger ${parent?.id ?? 'new'}`}
      initial={valuesOf(parent)}
      views={VIEWS}
      read={parent && (() => read(parent.id))}
      write={write}
      onClose={onClose}
    >
      {(bind) => (
        <>
          <TextField
            label="Name"
            required
            limit={LIMITS.name}
            hint="No other user sees your triggers."
            {...bind('name')}
          />
          <TextField
            label="Description"
            lines={3}
            limit={LIMITS.shortText}
            {...bind('description')}
          />
          <SelectField label="Kind" options={CATEGORIES} {...bind('category')} />
        </>
      )}
    </RecordDialog>
  );
}
