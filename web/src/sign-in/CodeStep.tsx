import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/Button';
import { CodeField } from '../ui/CodeField';
import { Form, SubmitButton } from '../ui/Form';
import { ErrorNotice } from '../ui/Notice';
import { useSubmission } from '../ui/use-submission';

interface Props {
  logInWith: (code: string) => Promise<void>;
  onBack: () => void;
}

export function CodeStep({ logInWith, onBack }: Props): ReactNode {
  const [code, setCode] = useState('');
  const { submission, submit } = useSubmission();
  return (
    <>
      <h1>
        <Trans>One more step</Trans>
      </h1>
      <Form
        submission={submission}
        onSubmit={() => {
          submit(() => logInWith(code));
        }}
      >
        <CodeField autoFocus value={code} onChange={setCode} />
        <ErrorNotice error={submission.error} />
        <SubmitButton submission={submission} size="large">
          <Trans>Log in</Trans>
        </SubmitButton>
        <Button onClick={onBack}>
          <Trans>Back</Trans>
        </Button>
      </Form>
      <p className="small other-way">
        <Trans>Lost the app and the codes? Ask whoever runs this server.</Trans>
      </p>
    </>
  );
}
