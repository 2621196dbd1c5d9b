import { i18n } from '@lingui/core';
import { t } from '@lingui/core/macro';
import { readBehavior, writeParams } from '../api/parents';
import type { Behavior } from '../api/types';
import { type RecordForm, useRecordForm } from '../conflicts/use-record-form';
import { useApi } from '../session/context';
import { AREAS } from './labels';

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
    views: {
      name: { label: t`Name` },
      description: { label: t`Description`, isText: true },
      type: { label: t`Area of life`, show: (type) => i18n._(AREAS[type]) },
    },
    read: parent && (() => read(parent.id)),
    write,
    onClose,
  });
}
