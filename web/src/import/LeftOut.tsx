import { plural, t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { ShowMoreList } from '../ui/ShowMoreList';
import { TextWithQuotes } from '../ui/UserText';
import { describeLeftOut } from './describe';

/** The rows that have something in them, and would give no entry. */
export function LeftOut({ count, rows }: Schemas['LeftOutDto']): ReactNode {
  if (count === 0) return null;
  const more = count - rows.length;
  return (
    <section className="stack" aria-label={t`Rows that are left out`}>
      <h3>{plural(count, { one: '# row will be left out', other: '# rows will be left out' })}</h3>
      <ShowMoreList items={rows} count={3}>
        {(shown) => (
          <>
            <ul className="points">
              {shown.map((row, index) => (
                <li key={index}>
                  <TextWithQuotes>{describeLeftOut(row)}</TextWithQuotes>
                </li>
              ))}
            </ul>
            {shown.length === rows.length && more > 0 && (
              <p className="small">{plural(more, { other: 'And # more.' })}</p>
            )}
          </>
        )}
      </ShowMoreList>
    </section>
  );
}
