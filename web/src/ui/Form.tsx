import type { ReactNode } from 'react';
import { Button, type ButtonProps } from './Button';

/** As much of a mutation as a form needs. */
export interface Submission {
  isPending: boolean;
  error: Error | null;
}

interface FormProps {
  submission: Submission;
  onSubmit: () => void;
  children: ReactNode;
}

export function Form({ submission, onSubmit, children }: FormProps): ReactNode {
  return (
    <form
      className="stack form"
      onSubmit={(event) => {
        event.preventDefault();
        if (!submission.isPending) onSubmit();
      }}
    >
      {children}
    </form>
  );
}

/** Not `disabled` while it waits, which would take the keyboard's focus away. */
export function SubmitButton({
  submission,
  ...props
}: ButtonProps & { submission: Submission }): ReactNode {
  return <Button type="submit" variant="primary" aria-disabled={submission.isPending} {...props} />;
}
