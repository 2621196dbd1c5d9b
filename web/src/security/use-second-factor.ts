import { useMutation } from '@tanstack/react-query';
import { dataOf } from '../api/client';
import { affectedBy } from '../api/query-keys';
import type { Schemas } from '../api/types';
import { type Mutation, useWrite } from '../api/use-write';
import { useApi } from '../session/context';

export function useBeginSecondFactor(): Mutation<Schemas['TotpSecretDto'], Schemas['ProofDto']> {
  const api = useApi();
  return useMutation({ mutationFn: (body) => dataOf(api.POST('/api/v1/auth/totp', { body })) });
}

export function useConfirmSecondFactor(
  onDone: (result: Schemas['RecoveryCodesDto']) => void,
): Mutation<Schemas['RecoveryCodesDto'], Schemas['TotpConfirmationDto']> {
  const api = useApi();
  return useWrite(
    affectedBy.security,
    (body) => dataOf(api.POST('/api/v1/auth/totp/confirm', { body })),
    onDone,
  );
}

export function useRemoveSecondFactor(
  onDone: () => void,
): Mutation<unknown, Schemas['TotpRemovalDto']> {
  const api = useApi();
  return useWrite(affectedBy.security, (body) => api.DELETE('/api/v1/auth/totp', { body }), onDone);
}

export function useRenewRecoveryCodes(
  onDone: (result: Schemas['RecoveryCodesDto']) => void,
): Mutation<Schemas['RecoveryCodesDto'], Schemas['ProofWithCodeDto']> {
  const api = useApi();
  return useWrite(
    affectedBy.security,
    (body) => dataOf(api.POST('/api/v1/auth/totp/recovery-codes', { body })),
    onDone,
  );
}
