import { readBehavior, writeParams } from '../api/parents';
import type { Behavior } from '../api/types';
import { type RecordForm, useRecordForm } from '../conflicts/use-record-form';
import { useApi } from '../session/context';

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

/** With no `parent`, it creates one. */
export function useBehaviorForm(
  parent: Behavior | undefined,
  onClose: () => void,
): RecordForm<Values> {
  const api = useApi();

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

  return useRecordForm({
    draftKey: `behavior ${parent?.id ?? 'new'}`,
    initial: valuesOf(parent),
    views: VIEWS,
    read: parent && (() => read(parent.id)),
    write,
    onClose,
  });
}
