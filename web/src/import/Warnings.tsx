import type { ReactNode } from 'react';
import { Notice } from '../ui/Notice';
import { ShowMoreList } from '../ui/ShowMoreList';
import { TextWithQuotes } from '../ui/UserText';

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Notice>
      <ShowMoreList items={warnings} count={4}>
        {(shown) => (
          <ul className="stack">
            {shown.map((warning) => (
              <li key={warning}>
                <TextWithQuotes>{warning}</TextWithQuotes>
              </li>
            ))}
          </ul>
        )}
      </ShowMoreList>
    </Notice>
  );
}
