import { useMutation } from '@tanstack/react-query';
import type { Schemas } from '../api/types';
import type { Mutation } from '../api/use-write';
import { useSession } from '../session/context';

export function useDeleteAccount(): Mutation<void, Schemas['AccountDeletionDto']> {
  const session = useSession();
  return useMutation({
    mutationFn: async (body) => {
      await session.api.DELETE('/api/v1/users/me', { body });
      await session.logOut();
    },
  });
}
