import { plural } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { paragraphOf } from '../text/sentences';
import { Notice } from '../ui/Notice';
import { ShowMoreList } from '../ui/ShowMoreList';
import { TextWithQuotes } from '../ui/UserText';
import { describe } from './describe';

type Warning = Schemas['WarningDto'];

export function Warnings({ warnings }: { warnings: Warning[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Notice>
      <ShowMoreList items={warnings} count={4}>
        {(shown) => (
          <ul className="stack">
            {shown.map((warning, index) => (
              <li key={index}>
                <TextWithQuotes>{lineOf(warning)}</TextWithQuotes>
              </li>
            ))}
          </ul>
        )}
      </ShowMoreList>
    </Notice>
  );
}

function lineOf(warning: Warning): string {
  const { count } = warning;
  return paragraphOf([
    describe(warning) ?? warning.message,
    count > 1 && plural(count, { one: '(# time)', other: '(# times)' }),
  ]);
}
