import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import type { Schemas } from '../api/types';
import { registerThroughProvider } from '../session/login';
import { Button } from '../ui/Button';
import { Form, SubmitButton } from '../ui/Form';
import { ErrorNotice, Notice } from '../ui/Notice';
import { useSubmission } from '../ui/use-submission';
import { UsernameField } from './UsernameField';

interface Props {
  methods: Schemas['MethodsDto'];
  /** What the provider calls the person. */
  name: string | null;
  onBack: () => void;
}

/** For someone whom the provider knows, and this server does not. */
export function NewIdentityStep({ methods, name, onBack }: Props): ReactNode {
  const [username, setUsername] = useState(name ?? '');
  const { submission, submit } = useSubmission();
  const provider = <bdi>{methods.singleSignOn}</bdi>;
  return (
    <>
      <h1>{methods.registrationOpen ? t`Start your journal` : t`Not connected yet`}</h1>
      <Notice role="status">
        {methods.singleSignOn === null ? (
          <Trans>
            Already have a journal here? Go back, log in with your password, and connect your
            provider in Settings.
          </Trans>
        ) : (
          <Trans>
            Already have a journal here? Go back, log in with your password, and connect {provider}{' '}
            in Settings.
          </Trans>
        )}
      </Notice>
      <Form
        submission={submission}
        onSubmit={() => {
          submit(() => registerThroughProvider(username));
        }}
      >
        {methods.registrationOpen ? (
          <>
            <UsernameField value={username} onChange={setUsername} />
            <ErrorNotice error={submission.error} />
            <SubmitButton submission={submission} size="large">
              <Trans>Create account</Trans>
            </SubmitButton>
          </>
        ) : (
          <p>
            <Trans>Registration is closed. For a new account, ask whoever runs this server.</Trans>
          </p>
        )}
        <Button onClick={onBack}>
          <Trans>Back</Trans>
        </Button>
      </Form>
    </>
  );
}
