import type { ReactNode } from 'react';
import { FirstFew } from '../ui/FirstFew';
import { Notice } from '../ui/Notice';
import { Citing } from '../ui/UserText';

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Notice>
      <FirstFew items={warnings} count={4}>
        {(shown) => (
          <ul className="stack">
            {shown.map((warning) => (
              <li key={warning}>
                <Citing>{warning}</Citing>
              </li>
            ))}
          </ul>
        )}
      </FirstFew>
    </Notice>
  );
}
