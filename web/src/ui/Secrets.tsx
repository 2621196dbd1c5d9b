import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { createContext, type ReactNode, use, useEffect, useState } from 'react';
import { askBeforeLeaving } from './ask-before-leaving';
import { Button } from './Button';
import { Dialog } from './Dialog';

/** What the server shows only once. */
interface Secret {
  title: string;
  explanation: string;
  text: string;
  /** A further way to keep it, beside copying. */
  otherAction?: ReactNode;
}

const SecretContext = createContext<(secret: Secret) => void>(() => undefined);

export function useShowSecret(): (secret: Secret) => void {
  return use(SecretContext);
}

/** Above the screens, so that a secret outlasts the form and the screen that asked for it. */
export function SecretProvider({ children }: { children: ReactNode }): ReactNode {
  const [secret, setSecret] = useState<Secret>();
  return (
    <SecretContext value={setSecret}>
      {children}
      {secret && (
        <SecretDialog
          secret={secret}
          onClose={() => {
            setSecret(undefined);
          }}
        />
      )}
    </SecretContext>
  );
}

function SecretDialog({ secret, onClose }: { secret: Secret; onClose: () => void }): ReactNode {
  const { title, explanation, text, otherAction } = secret;
  useEffect(() => askBeforeLeaving(), []);
  return (
    <Dialog title={title} onClose={onClose} closesByButtonOnly>
      <div className="stack form">
        <p>{explanation}</p>
        <code className={text.includes('\n') ? 'secret lines' : 'secret'} dir="ltr" translate="no">
          {text}
        </code>
        <div className="dialog-actions">
          <CopyButton text={text} />
          {otherAction}
          <Button variant="primary" onClick={onClose}>
            <Trans context="closes a dialog">Done</Trans>
          </Button>
        </div>
      </div>
    </Dialog>
  );
}

/** Plain HTTP has no clipboard, so there it shows nothing. A tap on a secret selects it. */
function CopyButton({ text }: { text: string }): ReactNode {
  const [label, setLabel] = useState(t`Copy`);
  const copy = (): void =>
    void navigator.clipboard.writeText(text).then(
      () => {
        setLabel(t`Copied`);
      },
      () => {
        setLabel(t`Not allowed to copy`);
      },
    );
  return isSecureContext && <Button onClick={copy}>{label}</Button>;
}
