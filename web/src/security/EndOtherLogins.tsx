import type { ReactNode } from 'react';
import { Checkbox } from '../ui/Checkbox';

interface Props {
  value: boolean;
  onChange: (value: boolean) => void;
}

export function EndOtherLogins({ value, onChange }: Props): ReactNode {
  return (
    <Checkbox value={value} onChange={onChange}>
      Log out my other devices
    </Checkbox>
  );
}
