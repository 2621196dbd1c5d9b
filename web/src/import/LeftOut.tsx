import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { formatCount, formatNumber } from '../text/numbers';
import { ShowMoreList } from '../ui/ShowMoreList';
import { TextWithQuotes, UserText } from '../ui/UserText';

/** The rows that have something in them, and would give no entry. */
export function LeftOut({ count, rows }: Schemas['LeftOutDto']): ReactNode {
  if (count === 0) return null;
  return (
    <section className="stack" aria-label="Rows that are left out">
      <h3>{formatCount(count, 'row')} will be left out</h3>
      <ShowMoreList items={rows} count={3}>
        {(shown) => (
          <>
            <ul className="points">
              {shown.map(({ sheet, row, reason }, index) => (
                <li key={index}>
                  Row {row}
                  {sheet && (
                    <>
                      {' '}
                      of <UserText>{sheet}</UserText>
                    </>
                  )}{' '}
                  <TextWithQuotes>{reason}</TextWithQuotes>
                </li>
              ))}
            </ul>
            {shown.length === rows.length && count > rows.length && (
              <p className="small">And {formatNumber(count - rows.length)} more.</p>
            )}
          </>
        )}
      </ShowMoreList>
    </section>
  );
}
