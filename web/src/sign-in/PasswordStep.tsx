import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { needsCode } from '../api/errors';
import type { Schemas } from '../api/types';
import { logIn, register } from '../session/login';
import { goToProvider } from '../session/provider-redirect';
import { Button } from '../ui/Button';
import { PasswordField } from '../ui/fields';
import { Form, SubmitButton } from '../ui/Form';
import { ErrorNotice } from '../ui/Notice';
import { useSubmission } from '../ui/use-submission';
import { UsernameField } from './UsernameField';

interface Props {
  methods: Schemas['MethodsDto'];
  /** Why the person is on this screen, if they did not expect to be. */
  notice: ReactNode;
  onNeedsCode: (logInWith: (code: string) => Promise<void>) => void;
}

export function PasswordStep({ methods, notice, onNeedsCode }: Props): ReactNode {
  const [isNew, setIsNew] = useState(false);
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const { submission, submit, reset } = useSubmission();
  const redirect = useSubmission();
  const provider = <bdi>{methods.singleSignOn}</bdi>;

  async function send(): Promise<void> {
    try {
      await (isNew ? register : logIn)({ username, password });
    } catch (error) {
      if (!needsCode(error)) throw error;
      onNeedsCode((code) => logIn({ username, password, code }));
    }
  }

  function switchForm(): void {
    setIsNew(!isNew);
    reset();
  }

  return (
    <>
      <h1>{isNew ? t`Start your journal` : t`Welcome`}</h1>
      {notice}
      {methods.singleSignOn !== null && (
        <Form
          submission={redirect.submission}
          onSubmit={() => {
            redirect.submit(goToProvider);
          }}
        >
          <SubmitButton submission={redirect.submission} variant="default" size="large">
            <span>
              <Trans>Continue with {provider}</Trans>
            </span>{' '}
          </SubmitButton>
          <ErrorNotice error={redirect.submission.error} />
          <p className="small or">
            <Trans>or with a password</Trans>
          </p>
        </Form>
      )}
      <Form
        submission={submission}
        onSubmit={() => {
          submit(send);
        }}
      >
        <UsernameField value={username} onChange={setUsername} />
        <PasswordField
          label={t`Password`}
          name="password"
          autoComplete={isNew ? 'new-password' : 'current-password'}
          hint={isNew && t`At least 8 characters. There is no reset by email, so keep it safe.`}
          value={password}
          onChange={setPassword}
        />
        <ErrorNotice error={submission.error} />
        <SubmitButton submission={submission} size="large">
          {isNew ? t`Create account` : t`Log in`}
        </SubmitButton>
      </Form>
      {methods.registrationOpen ? (
        <p className="row muted other-way">
          {isNew ? t`Been here before?` : t`New here?`}
          <Button onClick={switchForm}>{isNew ? t`Log in` : t`Register`}</Button>
        </p>
      ) : (
        <p className="small other-way">
          <Trans>For a new account, ask whoever runs this server.</Trans>
        </p>
      )}
    </>
  );
}
