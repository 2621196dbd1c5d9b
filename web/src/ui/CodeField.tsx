import { t } from '@lingui/core/macro';
import { type ReactNode, useState } from 'react';
import { Button } from './Button';
import { TextField } from './fields';

interface Props {
  value: string;
  onChange: (value: string) => void;
  /** While a second factor is being set up, there are no recovery codes yet. */
  isAppOnly?: boolean;
  autoFocus?: boolean;
}

export function CodeField({ isAppOnly, ...props }: Props): ReactNode {
  // A phone's number pad has no letters.
  const [isRecovery, setIsRecovery] = useState(false);
  return (
    <div className="code-field">
      <TextField
        {...props}
        required
        name="code"
        dir="ltr"
        label={isRecovery ? t`Recovery code` : t`Code from your app`}
        hint={isRecovery && t`One of those that you saved. Each works once.`}
        inputMode={isRecovery ? 'text' : 'numeric'}
        autoComplete={isRecovery ? 'off' : 'one-time-code'}
        autoCapitalize="none"
        spellCheck={false}
      />
      {!isAppOnly && (
        <Button
          variant="quiet"
          onClick={() => {
            setIsRecovery(!isRecovery);
            props.onChange('');
          }}
        >
          {isRecovery
            ? t({
                message: `Use the app`,
                comment: 'The authenticator app, in place of a recovery code.',
              })
            : t`Use a recovery code`}
        </Button>
      )}
    </div>
  );
}
