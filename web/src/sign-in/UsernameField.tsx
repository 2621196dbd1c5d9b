import { t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { TextField } from '../ui/fields';

interface Props {
  value: string;
  onChange: (value: string) => void;
}

export function UsernameField(props: Props): ReactNode {
  return (
    <TextField
      {...props}
      label={t`Username`}
      name="username"
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      required
    />
  );
}
