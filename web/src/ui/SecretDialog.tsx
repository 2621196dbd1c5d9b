import { type ReactNode, useState } from 'react';
import { Dialog } from './Dialog';

interface Props {
  title: string;
  secret: string;
  /** A further way to keep it, beside copying. */
  otherAction?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** For what the server shows only once. */
export function SecretDialog({ title, secret, otherAction, onClose, children }: Props): ReactNode {
  return (
    <Dialog title={title} onClose={onClose} closesByButtonOnly>
      <div className="stack form">
        <p>{children}</p>
        <code className={secret.includes('\n') ? 'secret lines' : 'secret'}>{secret}</code>
        <div className="dialog-actions">
          <CopyButton text={secret} />
          {otherAction}
          <button type="button" className="button primary" onClick={onClose}>
            Done
          </button>
        </div>
      </div>
    </Dialog>
  );
}

/** Plain HTTP has no clipboard, so there it shows nothing. A tap on a secret selects it. */
function CopyButton({ text }: { text: string }): ReactNode {
  const [label, setLabel] = useState('Copy');
  const copy = (): void =>
    void navigator.clipboard.writeText(text).then(
      () => {
        setLabel('Copied');
      },
      () => {
        setLabel('Not allowed to copy');
      },
    );
  return (
    isSecureContext && (
      <button type="button" className="button" onClick={copy}>
        {label}
      </button>
    )
  );
}
