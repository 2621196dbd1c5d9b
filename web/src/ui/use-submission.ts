import { useCallback, useState } from 'react';
import type { Submission } from './Form';

const IDLE: Submission = { isPending: false, error: null };

interface Submitter {
  submission: Submission;
  submit: (work: () => Promise<unknown>) => void;
  reset: () => void;
}

/** The state of a form whose work needs no query client, such as logging in. */
export function useSubmission(): Submitter {
  const [submission, setSubmission] = useState(IDLE);
  const reset = useCallback(() => {
    setSubmission(IDLE);
  }, []);
  const submit = useCallback(
    (work: () => Promise<unknown>) => {
      setSubmission({ isPending: true, error: null });
      work().then(reset, (error: unknown) => {
        setSubmission({ isPending: false, error: error as Error });
      });
    },
    [reset],
  );
  return { submission, submit, reset };
}
