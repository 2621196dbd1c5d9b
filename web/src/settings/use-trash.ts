import { dataOf } from '../api/client';
import type { Page } from '../api/pages';
import { affectedBy, queryKeys } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { type Pages, usePages } from '../api/use-pages';
import { type Mutation, useWrite } from '../api/use-write';
import { useApi } from '../session/context';

export type TrashItem = Schemas['TrashItemDto'];

export function useTrash(): Pages<Page<TrashItem>> {
  const api = useApi();
  return usePages(queryKeys.trash, (cursor) =>
    dataOf(api.GET('/api/v1/trash', { params: { query: { cursor } } })),
  );
}

export function useRestoreFromTrash(onDone: () => void): Mutation<unknown, string> {
  const api = useApi();
  return useWrite(
    affectedBy.journal,
    (id: string) => api.POST('/api/v1/trash/{id}/restore', { params: { path: { id } } }),
    onDone,
  );
}

export function useEraseFromTrash(onDone: () => void): Mutation<unknown, TrashItem | 'all'> {
  const api = useApi();
  return useWrite(
    affectedBy.emptyingTrash,
    (target: TrashItem | 'all') =>
      target === 'all'
        ? api.DELETE('/api/v1/trash')
        : api.DELETE('/api/v1/trash/{id}', { params: { path: { id: target.id } } }),
    onDone,
  );
}
