// What the menu of a trigger or behavior can do, apart from editing it.
import { type Api, dataOf } from '../api/client';
import { invalidate } from '../api/invalidate';
import { readBehavior, readTrigger, writeParams } from '../api/parents';
import { affectedBy } from '../api/query-keys';
import type { Behavior } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import { useApi, useSession } from '../session/context';
import { warningsOf } from './merge-losses';
import type { Parent } from './records';

export function useToggleArchived({ id, kind, archived }: Parent, onDone: () => void): Mutation {
  const api = useApi();
  return useWrite(
    affectedBy.journal,
    () => {
      const path = `/api/v1/${kind}s/{id}/archive` as const;
      const options = { params: { path: { id } } };
      return archived ? api.DELETE(path, options) : api.PUT(path, options);
    },
    onDone,
  );
}

/** Moves it to the trash, with its entries. */
export function useDeleteParent(
  { id, kind }: Parent,
  onDone: (undo: () => Promise<void>) => void,
): Mutation {
  const { api, queries } = useSession();

  async function undo(): Promise<void> {
    await api.POST('/api/v1/trash/{id}/restore', { params: { path: { id } } });
    await invalidate(queries, affectedBy.journal);
  }

  const params = { path: { id }, query: { trash: true, cascade: true } };
  return useWrite(
    affectedBy.journal,
    () => api.DELETE(`/api/v1/${kind}s/{id}`, { params }),
    () => {
      onDone(undo);
    },
  );
}

type MergeResult = { moved: number } | null;

/** The result is null, and nothing is merged, if there is more to warn of than `shownWarnings`. */
export function useMergeParent(
  parent: Parent,
  shownWarnings: string[],
  onDone: (result: MergeResult) => void,
): Mutation<MergeResult, Parent> {
  const api = useApi();

  async function store(into: Parent): Promise<MergeResult> {
    const [source, target] = await Promise.all([readParent(api, parent), readParent(api, into)]);
    if (warningsOf(source, target).some((one) => !shownWarnings.includes(one))) return null;
    const params = { path: { id: parent.id }, header: { 'If-Match': source.version } };
    return dataOf(
      api.POST(`/api/v1/${parent.kind}s/{id}/merge`, { params, body: { into: into.id } }),
    );
  }

  return useWrite(affectedBy.journal, store, onDone);
}

export function useSetVisibility(
  parent: Behavior,
  onStored: () => void,
): Mutation<boolean, Behavior['visibility']> {
  const api = useApi();

  /** Resolves to whether it was stored. Only the words on the screen are published. */
  async function store(visibility: Behavior['visibility']): Promise<boolean> {
    const { record, version } = await readBehavior(api, parent.id);
    const isAsShown = record.name === parent.name && record.description === parent.description;
    if (visibility === 'shared' && !isAsShown) return false;
    const params = writeParams(parent.id, version);
    await api.PATCH('/api/v1/behaviors/{id}', { params, body: { visibility } });
    return true;
  }

  return useWrite(affectedBy.sharing, store, (isStored) => {
    if (isStored) onStored();
  });
}

/** The same trigger or behavior, as it is now. */
async function readParent(api: Api, { kind, id }: Parent): Promise<Parent & { version: string }> {
  if (kind === 'trigger') {
    const { record, version } = await readTrigger(api, id);
    return { ...record, kind, version };
  }
  const { record, version } = await readBehavior(api, id);
  return { ...record, kind, version };
}
