import type { ReactNode } from 'react';

// eslint-disable-next-line lingui/no-unlocalized-strings -- The same in every language.
export const APP_NAME = 'Habit Journal';

export function Brand(): ReactNode {
  return (
    <p className="brand">
      <img src="icon.svg" alt="" width={32} height={32} />
      {APP_NAME}
    </p>
  );
}
