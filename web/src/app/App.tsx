import { useLingui } from '@lingui/react';
import type { ReactNode } from 'react';
import { Router } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { EntryEditorProvider } from '../entries/EntryEditorProvider';
import { LockGate } from '../lock/LockGate';
import { useAccountState } from '../session/account-store';
import { SessionProvider } from '../session/SessionProvider';
import { SignInScreen } from '../sign-in/SignInScreen';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { SecretProvider } from '../ui/Secrets';
import { ToastProvider } from '../ui/Toasts';
import { Shell } from './Shell';
import { useIsOutdated } from './use-is-outdated';

export function App(): ReactNode {
  // So that another language renders everything again. A memoized component needs it too.
  useLingui();
  const { account, hasExpired } = useAccountState();
  const isOutdated = useIsOutdated();
  return (
    <ErrorBoundary>
      {/* Routes in the fragment need nothing of the server, at any path. */}
      <Router hook={useHashLocation}>
        {account ? (
          // The key drops all state of one account before another is shown.
          <SessionProvider key={account.id} account={account}>
            <LockGate>
              <ToastProvider>
                <SecretProvider>
                  <EntryEditorProvider>
                    <Shell isOutdated={isOutdated} />
                  </EntryEditorProvider>
                </SecretProvider>
              </ToastProvider>
            </LockGate>
          </SessionProvider>
        ) : (
          <SignInScreen hasExpired={hasExpired} />
        )}
      </Router>
    </ErrorBoundary>
  );
}
