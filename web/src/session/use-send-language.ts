import { useEffect } from 'react';
import { useLanguageChoice } from './language-store';
import { useUpdateSettings } from './use-update-settings';

/** Gives the account the language that was chosen on this device, as soon as there is a network. */
export function useSendLanguage(): void {
  const { language, isUnsent } = useLanguageChoice();
  const { mutate } = useUpdateSettings();

  useEffect(() => {
    if (!isUnsent) return;
    const send = (): void => {
      mutate({ language });
    };
    send();
    addEventListener('online', send);
    addEventListener('focus', send);
    return () => {
      removeEventListener('online', send);
      removeEventListener('focus', send);
    };
  }, [language, isUnsent, mutate]);
}
