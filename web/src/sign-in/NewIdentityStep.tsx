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
  const provider = <bdi>{methods.singleSignOn ?? 'your provider'}</bdi>;
  return (
    <>
      <h1>{methods.registrationOpen ? 'Start your journal' : 'Not connected yet'}</h1>
      <Notice role="status">
        Already have a journal here? Go back, log in with your password, and connect {provider} in
        Settings.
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
              Create account
            </SubmitButton>
          </>
        ) : (
          <p>Registration is closed. For a new account, ask whoever runs this server.</p>
        )}
        <Button onClick={onBack}>Back</Button>
      </Form>
    </>
  );
}
