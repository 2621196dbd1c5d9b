import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { FatalError } from '../ui/ErrorBoundary';
import type { Account } from './account-store';
import { AccountContext, SessionContext } from './context';
import { Session } from './session';

interface Props {
  account: Account;
  children: ReactNode;
}

export function SessionProvider({ account, children }: Props): ReactNode {
  const [session, setSession] = useState<Session>();
  const [isSlow, setIsSlow] = useState(false);

  useEffect(() => {
    const opening = new Session(account.id);
    void opening.open().then(() => {
      if (!opening.device.isClosed) setSession(opening);
    });
    const timer = setTimeout(() => {
      setIsSlow(true);
    }, 4000);
    return () => {
      clearTimeout(timer);
      opening.close();
    };
  }, [account.id]);

  if (!session) {
    return (
      isSlow && (
        <main>
          <FatalError title={t`Waiting for this browser’s storage`}>
            <Trans>Another tab of this app may be holding it. Look at that tab, or close it.</Trans>
          </FatalError>
        </main>
      )
    );
  }
  return (
    <SessionContext value={session}>
      <AccountContext value={account}>
        <QueryClientProvider client={session.queries}>{children}</QueryClientProvider>
      </AccountContext>
    </SessionContext>
  );
}
