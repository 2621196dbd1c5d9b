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
      <h1>One more step</h1>
      <Form
        submission={submission}
        onSubmit={() => {
          submit(() => logInWith(code));
        }}
      >
        <CodeField autoFocus value={code} onChange={setCode} />
        <ErrorNotice error={submission.error} />
        <SubmitButton submission={submission} size="large">
          Log in
        </SubmitButton>
        <Button onClick={onBack}>Back</Button>
      </Form>
      <p className="small other-way">Lost the app and the codes? Ask whoever runs this server.</p>
    </>
  );
}
