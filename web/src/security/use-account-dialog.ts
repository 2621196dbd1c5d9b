import { useEffect, useState } from 'react';
import { affectedBy, queryKeys } from '../api/query-keys';
import { useWrite } from '../api/use-write';
import { useAccount, useSession } from '../session/context';
import { type ProviderReturn, takeProviderReturn } from '../session/provider-redirect';

export type DialogName =
  | 'password'
  | 'delete'
  | 'add second factor'
  | 'remove second factor'
  | 'recovery codes'
  | 'connect'
  | 'disconnect';

interface AccountDialog {
  name: DialogName | undefined;
  open: (name: DialogName) => void;
  close: () => void;
  /** Back from the provider: what it calls the person, or why the sign-in failed. */
  nameAtProvider: string | null;
  providerError: Error | null;
}

/** Which dialog is open. Back from the provider, it is the one that the person left. */
export function useAccountDialog(): AccountDialog {
  const { api, queries } = useSession();
  const { id } = useAccount();
  const [name, setName] = useState<DialogName>();
  const { mutate: resume, ...redirect } = useWrite(
    affectedBy.security,
    async ({ identified, errand }: ProviderReturn) => {
      const identity = await identified;
      if (errand?.dialog !== 'connect') await api.POST('/api/v1/auth/browser/sso/confirm');
      // The screen's first read began before that, and would not be repeated while it is under way.
      await queries.cancelQueries({ queryKey: queryKeys.security });
      return identity;
    },
    (_identity, { errand }) => {
      setName(errand?.dialog as DialogName);
    },
  );

  useEffect(() => {
    const returned = takeProviderReturn(id);
    if (returned) resume(returned);
  }, [id, resume]);

  return {
    name,
    open: (next) => {
      redirect.reset();
      setName(next);
    },
    close: () => {
      setName(undefined);
    },
    nameAtProvider: redirect.data?.name ?? null,
    providerError: redirect.error,
  };
}
