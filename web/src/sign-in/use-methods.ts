import { useEffect, useState } from 'react';
import { dataOf, publicApi } from '../api/client';
import type { Schemas } from '../api/types';

/** The server's defaults, until it says otherwise. If it cannot be asked, the form will say so. */
export function useMethods(): Schemas['MethodsDto'] {
  const [methods, setMethods] = useState<Schemas['MethodsDto']>({
    registrationOpen: true,
    singleSignOn: null,
  });
  useEffect(() => {
    dataOf(publicApi.GET('/api/v1/auth/methods')).then(setMethods, () => undefined);
  }, []);
  return methods;
}
