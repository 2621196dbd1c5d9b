import { useEffect } from 'react';
import { sendPendingLogout } from '../session/login';

/** Keeps trying a logout that the server has not heard of yet. */
export function useRetryLogout(): void {
  useEffect(() => {
    // After a failure it stays pending.
    const retry = (): void => void sendPendingLogout().catch(() => undefined);
    retry();
    const timer = setInterval(retry, 10_000);
    addEventListener('online', retry);
    return () => {
      clearInterval(timer);
      removeEventListener('online', retry);
    };
  }, []);
}
