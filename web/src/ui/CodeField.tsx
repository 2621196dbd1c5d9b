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
        label={isRecovery ? 'Recovery code' : 'Code from your app'}
        hint={isRecovery && 'One of those that you saved. Each works once.'}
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
          {isRecovery ? 'Use the app' : 'Use a recovery code'}
        </Button>
      )}
    </div>
  );
}
