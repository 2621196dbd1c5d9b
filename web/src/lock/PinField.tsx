import { t } from '@lingui/core/macro';
import type { ComponentProps, ReactNode } from 'react';
import { TextField } from '../ui/fields';

/** Not a password field, or the browser would offer to save the PIN over the account's password. */
export function PinField(props: ComponentProps<typeof TextField>): ReactNode {
  return (
    <TextField
      {...props}
      required
      className="input pin"
      dir="ltr"
      inputMode="numeric"
      spellCheck={false}
      pattern="\p{Nd}{4,12}"
      title={t`A PIN has 4 to 12 digits.`}
    />
  );
}
