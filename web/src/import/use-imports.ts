import { dataOf } from '../api/client';
import type { Page } from '../api/pages';
import { affectedBy, queryKeys } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { type Pages, usePages } from '../api/use-pages';
import { type Mutation, useWrite } from '../api/use-write';
import { useApi } from '../session/context';

export function useImports(): Pages<Page<Schemas['ImportDto']>> {
  const api = useApi();
  return usePages(queryKeys.imports, (cursor) =>
    dataOf(api.GET('/api/v1/imports', { params: { query: { cursor } } })),
  );
}

type Undone = Schemas['UndoResultDto'];

export function useUndoImport(id: string, onDone: (result: Undone) => void): Mutation<Undone> {
  const api = useApi();
  return useWrite(
    affectedBy.journal,
    () => dataOf(api.DELETE('/api/v1/imports/{id}', { params: { path: { id } } })),
    onDone,
  );
}
