import { useMutation } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { invalidate } from '../api/invalidate';
import { affectedBy } from '../api/query-keys';
import type { Schemas } from '../api/types';
import type { Mutation } from '../api/use-write';
import { type Account, updateAccount } from './account-store';
import { useSession } from './context';

export function useUpdateSettings(onDone?: () => void): Mutation<Account, Schemas['UserPatchDto']> {
  const { api, queries } = useSession();
  return useMutation({
    // Arrow keys change a select several times in a row, and the last must win.
    scope: { id: 'settings' },
    mutationFn: (body: Schemas['UserPatchDto']) => dataOf(api.PATCH('/api/v1/users/me', { body })),
    onSuccess: (user) => {
      updateAccount(user);
      void invalidate(queries, affectedBy.journal);
      onDone?.();
    },
  });
}
