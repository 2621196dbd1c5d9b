import { type ReactNode, useState } from 'react';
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
        <SubmitButton submission={submission} className="large">
          Log in
        </SubmitButton>
        <button type="button" className="button" onClick={onBack}>
          Back
        </button>
      </Form>
      <p className="small other-way">Lost the app and the codes? Ask whoever runs this server.</p>
    </>
  );
}
