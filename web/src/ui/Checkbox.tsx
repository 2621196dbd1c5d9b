import type { ReactNode } from 'react';

interface Props {
  value: boolean;
  onChange: (value: boolean) => void;
  children: ReactNode;
}

export function Checkbox({ value, onChange, children }: Props): ReactNode {
  return (
    <label className="tick">
      <input
        type="checkbox"
        checked={value}
        onChange={({ target }) => {
          onChange(target.checked);
        }}
      />
      {children}
    </label>
  );
}
