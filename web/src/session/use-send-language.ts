import { useEffect } from 'react';
import { useLanguageChoice } from './language-store';
import { useUpdateSettings } from './use-update-settings';

const RETRY_MS = 10_000;

/** Gives the account the language that was chosen on this device, as soon as the server is there. */
export function useSendLanguage(): void {
  const { language, isUnsent } = useLanguageChoice();
  const { mutate, isPending, isError } = useUpdateSettings();

  useEffect(() => {
    // One at a time, so that an old answer is not taken for that of a newer choice.
    if (!isUnsent || isPending) return;
    const send = (): void => {
      mutate({ language });
    };
    const timer = setTimeout(send, isError ? RETRY_MS : 0);
    addEventListener('online', send);
    return () => {
      clearTimeout(timer);
      removeEventListener('online', send);
    };
  }, [language, isUnsent, isPending, isError, mutate]);
}
