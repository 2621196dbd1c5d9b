import type { ReactNode } from 'react';

interface Props {
  value: boolean;
  onChange: (value: boolean) => void;
}

export function EndOtherLogins({ value, onChange }: Props): ReactNode {
  return (
    <label className="tick">
      <input
        type="checkbox"
        checked={value}
        onChange={({ target }) => {
          onChange(target.checked);
        }}
      />
      Log out my other devices
    </label>
  );
}
