import type { ReactNode } from 'react';
import { UserText } from './UserText';

/** A user's name for something, in a sentence of ours. */
export function Name({ of }: { of: { name: string } }): ReactNode {
  return (
    <strong>
      <UserText>{of.name}</UserText>
    </strong>
  );
}
