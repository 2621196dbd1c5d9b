import { useMutation } from '@tanstack/react-query';
import { affectedBy } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import { useAccount, useApi } from '../session/context';
import { goToProvider } from '../session/provider-redirect';
import type { DialogName } from './use-account-dialog';

/** Leaves for the single sign-on provider. On the way back, `dialog` opens. */
export function useGoToProvider(dialog: DialogName): Mutation {
  const { id } = useAccount();
  return useMutation({ mutationFn: () => goToProvider({ errand: { accountId: id, dialog } }) });
}

export function useConnectProvider(onDone: () => void): Mutation<unknown, Schemas['ProofDto']> {
  const api = useApi();
  return useWrite(
    affectedBy.security,
    (body) => api.POST('/api/v1/auth/browser/sso/connection', { body }),
    onDone,
  );
}

export function useDisconnectProvider(
  onDone: () => void,
): Mutation<unknown, Schemas['SignOnRemovalDto']> {
  const api = useApi();
  return useWrite(
    affectedBy.security,
    (body) => api.DELETE('/api/v1/auth/browser/sso/connection', { body }),
    onDone,
  );
}
