import { useCallback } from 'react';
import { useSession } from '../session/context';

/** Leads to the sign-in screen, and keeps what has not been sent. */
export function useEndLogin(): () => void {
  const session = useSession();
  return useCallback(() => void session.endLoginKeepingUnsent(), [session]);
}
