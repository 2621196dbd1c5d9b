import { i18n } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useId, useState } from 'react';
import type { Schemas } from '../api/types';
import { paragraphOf } from '../text/sentences';
import { SegmentedControl } from '../ui/fields';
import { UserText } from '../ui/UserText';
import { cellAddress, columnLetters } from './cell-address';
import { CellGrid } from './CellGrid';
import type { ImportOptions } from './options';
import { SheetPicker } from './SheetPicker';

interface Props {
  cells: Schemas['CellsDto'];
  isOpen: boolean;
  onChange: (changes: ImportOptions) => void;
}

const INSTRUCTIONS = {
  first: msg`Choose the first cell of the header: the row that names the columns, or that has the days.`,
  last: msg`Choose the last cell of the header. What is to the right of it will not be read.`,
};

/** For a person to say which sheets hold their entries, and where the table is. */
export function TablePicker({ cells, isOpen, onChange }: Props): ReactNode {
  const id = useId();
  const [end, setEnd] = useState<'first' | 'last'>('first');
  const { sheet, sheets, headerRow, firstColumn } = cells;
  const isOneOfMany = sheets.filter(({ isRead }) => isRead).length > 1;
  const ends = [
    ['first', t`Where it begins`],
    ['last', t`Where it ends`],
  ] as const;
  const pick = (row: number, column: number): void => {
    const start = cellAddress(headerRow ?? row, Math.min(firstColumn, column));
    const range = end === 'first' ? cellAddress(row, column) : `${start}:${columnLetters(column)}`;
    // Or another sheet might fit the range better than the one that was pointed at.
    onChange(sheet === null || isOneOfMany ? { range } : { range, sheet: [sheet] });
  };
  return (
    <details className="more" open={isOpen}>
      <summary>
        <Trans>Point at your table</Trans>
      </summary>
      <div className="stack form">
        {sheets.length > 1 && (
          <SheetPicker
            sheets={sheets}
            onPick={(names) => {
              onChange({ sheet: names });
            }}
          />
        )}
        {sheet !== null && sheets.length > 1 && (
          <h3>
            <UserText>{sheet}</UserText>
          </h3>
        )}
        <SegmentedControl
          label={t`What to point at`}
          options={ends}
          value={end}
          onChange={setEnd}
        />
        <p id={id} className="small">
          {paragraphOf([
            i18n._(INSTRUCTIONS[end]),
            isOneOfMany && t`It holds for each of the sheets.`,
          ])}
        </p>
        <CellGrid cells={cells} describedBy={id} onPick={pick} />
      </div>
    </details>
  );
}
