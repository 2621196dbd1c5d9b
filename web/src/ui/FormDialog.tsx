import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Button } from './Button';
import { Dialog } from './Dialog';
import { Form, type Submission, SubmitButton } from './Form';
import { ErrorNotice } from './Notice';

interface Props {
  title: ReactNode;
  submitLabel: string;
  /** It cannot be taken back. */
  isDestructive?: boolean;
  submission: Submission;
  onSubmit: () => void;
  onClose: () => void;
  /** For a form whose draft outlasts a mere closing. */
  onCancel?: () => void;
  /** A third button, apart from the two. */
  otherAction?: ReactNode;
  children: ReactNode;
}

export function FormDialog(props: Props): ReactNode {
  const { title, submission, onClose, onCancel = onClose } = props;
  return (
    <Dialog title={title} onClose={onClose}>
      <Form submission={submission} onSubmit={props.onSubmit}>
        {props.children}
        <ErrorNotice error={submission.error} />
        <div className="dialog-actions">
          {props.otherAction}
          <Button onClick={onCancel}>
            <Trans>Cancel</Trans>
          </Button>
          <SubmitButton submission={submission} isDestructive={props.isDestructive}>
            {props.submitLabel}
          </SubmitButton>
        </div>
      </Form>
    </Dialog>
  );
}
