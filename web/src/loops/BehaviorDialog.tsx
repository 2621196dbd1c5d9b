import type { ReactNode } from 'react';
import { readBehavior, writeParams } from '../api/parents';
import { type Behavior, LIMITS } from '../api/types';
import { RecordDialog } from '../conflicts/RecordDialog';
import { useApi } from '../session/context';
import { type Option, SelectField, TextField } from '../ui/fields';

const TYPES: Option<Behavior['type']>[] = [
  ['health', 'Health'],
  ['productivity', 'Productivity'],
  ['finance', 'Finance'],
  ['social', 'Social'],
  ['other', 'Other'],
];

const VIEWS = {
  name: { label: 'Name' },
  description: { label: 'Description', isText: true },
  type: { label: 'Area of life' },
};

type Values = Pick<Behavior, 'name' | 'type'> & { description: string };

function valuesOf(behavior?: Behavior): Values {
  return {
    name: behavior?.name ?? '',
    description: behavior?.description ?? '',
    type: behavior?.type ?? 'other',
  };
}

export function BehaviorDialog({
  parent,
  onClose,
}: {
  parent?: Behavior;
  onClose: () => void;
}): ReactNode {
  const api = useApi();
  const audience =
    parent?.visibility === 'shared'
      ? 'It is shared: everyone on this server can read its name and description.'
      : 'It is private, unless you choose to share it.';

  async function read(id: string): Promise<{ values: Values; version: string }> {
    const { record, version } = await readBehavior(api, id);
    return { values: valuesOf(record), version };
  }

  function write(values: Values, version?: string): Promise<unknown> {
    const body = { ...values, description: values.description || null };
    // Left to the API's default, it would be shared.
    if (!parent) return api.POST('/api/v1/behaviors', { body: { ...body, visibility: 'private' } });
    return api.PATCH('/api/v1/behaviors/{id}', { params: writeParams(parent.id, version), body });
  }

  return (
    <RecordDialog
      title={parent ? 'Edit behavior' : 'New behavior'}
      draftKey={`behavior ${parent?.id ?? 'new'}`}
      initial={valuesOf(parent)}
      views={VIEWS}
      read={parent && (() => read(parent.id))}
      write={write}
      onClose={onClose}
    >
      {(bind) => (
        <>
          <TextField label="Name" required limit={LIMITS.name} hint={audience} {...bind('name')} />
          <TextField
            label="Description"
            lines={3}
            limit={LIMITS.shortText}
            {...bind('description')}
          />
          <SelectField label="Area of life" options={TYPES} {...bind('type')} />
        </>
      )}
    </RecordDialog>
  );
}
