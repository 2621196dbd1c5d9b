import './sign-in.css';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import { needsCode } from '../api/errors';
import { isSiteDataBlocked } from '../device/local-storage';
import { LanguageField } from '../session/LanguageField';
import { logInThroughProvider } from '../session/login';
import { type ProviderReturn, takeProviderReturn } from '../session/provider-redirect';
import { APP_NAME, Brand } from '../ui/Brand';
import { ErrorNotice, Notice } from '../ui/Notice';
import { Loading } from '../ui/states';
import { useSubmission } from '../ui/use-submission';
import { CodeStep } from './CodeStep';
import { EndedLoginNotice } from './EndedLoginNotice';
import { Introduction } from './Introduction';
import { NewIdentityStep } from './NewIdentityStep';
import { PasswordStep } from './PasswordStep';
import { useMethods } from './use-methods';
import { useRetryLogout } from './use-retry-logout';

type Step =
  | { kind: 'password' }
  | { kind: 'code'; logInWith: (code: string) => Promise<void> }
  | { kind: 'new identity'; name: string | null };

const FIRST_STEP: Step = { kind: 'password' };

export function SignInScreen({ hasExpired }: { hasExpired: boolean }): ReactNode {
  const [step, setStep] = useState(FIRST_STEP);
  const { submission: providerReturn, submit } = useSubmission();
  const [path, navigate] = useLocation();
  const methods = useMethods();
  useRetryLogout();

  // Whoever logs in starts on the first screen, and not where the last person left off.
  // A reminder's link stays, since it means nothing to another account.
  useEffect(() => {
    if (path !== '/' && !path.startsWith('/reminder/')) navigate('/', { replace: true });
  }, [path, navigate]);

  useEffect(() => {
    const returned = takeProviderReturn();
    if (returned) submit(() => stepAfter(returned).then(setStep));
  }, [submit]);

  const back = (): void => {
    setStep(FIRST_STEP);
  };
  const notice = providerReturn.error ? (
    <ErrorNotice error={providerReturn.error} />
  ) : (
    <EndedLoginNotice hasExpired={hasExpired} />
  );

  return (
    <main className="sign-in">
      <title>{APP_NAME}</title>
      <div className="stack roomy">
        <Brand />
        {isSiteDataBlocked() && (
          <Notice isWarning>
            <Trans>
              This browser blocks the site’s cookies and data. Allow them in its settings, or your
              login will last only a few minutes, and logging will need a connection.
            </Trans>
          </Notice>
        )}
        {providerReturn.isPending && <Loading rows={2} />}
        {!providerReturn.isPending && step.kind === 'password' && (
          <PasswordStep
            methods={methods}
            notice={notice}
            onNeedsCode={(logInWith) => {
              setStep({ kind: 'code', logInWith });
            }}
          />
        )}
        {step.kind === 'code' && <CodeStep logInWith={step.logInWith} onBack={back} />}
        {step.kind === 'new identity' && (
          <NewIdentityStep methods={methods} name={step.name} onBack={back} />
        )}
        <LanguageField />
      </div>
      <Introduction />
    </main>
  );
}

/** Logs in, unless something more is needed. */
async function stepAfter({ identified }: ProviderReturn): Promise<Step> {
  const { hasAccount, name } = await identified;
  if (!hasAccount) return { kind: 'new identity', name };
  try {
    await logInThroughProvider();
    return FIRST_STEP;
  } catch (error) {
    if (!needsCode(error)) throw error;
    return { kind: 'code', logInWith: logInThroughProvider };
  }
}
