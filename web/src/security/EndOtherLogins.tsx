import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { Checkbox } from '../ui/Checkbox';

interface Props {
  value: boolean;
  onChange: (value: boolean) => void;
}

export function EndOtherLogins({ value, onChange }: Props): ReactNode {
  return (
    <Checkbox value={value} onChange={onChange}>
      <Trans>Log out my other devices</Trans>
    </Checkbox>
  );
}
