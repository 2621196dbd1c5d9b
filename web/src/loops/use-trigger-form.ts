import { i18n } from '@lingui/core';
import { t } from '@lingui/core/macro';
import { readTrigger, writeParams } from '../api/parents';
import type { Trigger } from '../api/types';
import { type RecordForm, useRecordForm } from '../conflicts/use-record-form';
import { useApi } from '../session/context';
import { CATEGORIES } from './labels';

type Values = Pick<Trigger, 'name' | 'category'> & { description: string };

function valuesOf(trigger?: Trigger): Values {
  return {
    name: trigger?.name ?? '',
    description: trigger?.description ?? '',
    category: trigger?.category ?? null,
  };
}

/** With no `parent`, it creates one. */
export function useTriggerForm(
  parent: Trigger | undefined,
  onClose: () => void,
): RecordForm<Values> {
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

  return useRecordForm({
    draftKey: `trigger ${parent?.id ?? 'new'}`,
    initial: valuesOf(parent),
    views: {
      name: { label: t`Name` },
      description: { label: t`Description`, isText: true },
      category: {
        label: t`Kind`,
        show: (category) => (category ? i18n._(CATEGORIES[category]) : ''),
      },
    },
    read: parent && (() => read(parent.id)),
    write,
    onClose,
  });
}
