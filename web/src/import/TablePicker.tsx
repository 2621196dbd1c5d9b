import { type ReactNode, useId, useState } from 'react';
import type { Schemas } from '../api/types';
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

const ENDS = [
  ['first', 'Where it begins'],
  ['last', 'Where it ends'],
] as const;

const INSTRUCTIONS = {
  first:
    'Choose the first cell of the header: the row that names the columns, or that has the days.',
  last: 'Choose the last cell of the header. What is to the right of it will not be read.',
};

/** For a person to say which sheets hold their entries, and where the table is. */
export function TablePicker({ cells, isOpen, onChange }: Props): ReactNode {
  const id = useId();
  const [end, setEnd] = useState<'first' | 'last'>('first');
  const { sheet, sheets, headerRow, firstColumn } = cells;
  const isOneOfMany = sheets.filter(({ isRead }) => isRead).length > 1;
  const pick = (row: number, column: number): void => {
    const start = cellAddress(headerRow ?? row, Math.min(firstColumn, column));
    const range = end === 'first' ? cellAddress(row, column) : `${start}:${columnLetters(column)}`;
    // Or another sheet might fit the range better than the one that was pointed at.
    onChange(sheet === null || isOneOfMany ? { range } : { range, sheet: [sheet] });
  };
  return (
    <details className="more" open={isOpen}>
      <summary>Point at your table</summary>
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
        <SegmentedControl label="What to point at" options={ENDS} value={end} onChange={setEnd} />
        <p id={id} className="small">
          {INSTRUCTIONS[end]} {isOneOfMany && 'It holds for each of the sheets.'}
        </p>
        <CellGrid cells={cells} describedBy={id} onPick={pick} />
      </div>
    </details>
  );
}
