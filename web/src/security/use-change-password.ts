import { affectedBy } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import { useApi } from '../session/context';

type PasswordChange = Schemas['PasswordChangeDto'];

export function useChangePassword(
  onDone: (result: unknown, change: PasswordChange) => void,
): Mutation<unknown, PasswordChange> {
  const api = useApi();
  return useWrite(
    affectedBy.security,
    (body) => api.PUT('/api/v1/users/me/password', { body }),
    onDone,
  );
}
