import { t } from '@lingui/core/macro';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import type { Schemas } from '../api/types';
import { Button } from '../ui/Button';
import { UserText } from '../ui/UserText';
import { cellAddress, columnLetters } from './cell-address';

interface Props {
  cells: Schemas['CellsDto'];
  /** The id of the text that says what to choose. */
  describedBy: string;
  onPick: (row: number, column: number) => void;
}

const STEPS: Partial<Record<string, [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** The top left of a sheet. It is one stop for the Tab key, and the arrow keys move inside it. */
export function CellGrid({ cells, describedBy, onPick }: Props): ReactNode {
  const { rows, headerRow, firstColumn } = cells;
  const width = Math.max(1, ...rows.map((row) => row.cells.at(-1)?.column ?? 1));
  const columns = Array.from({ length: width }, (_, index) => index + 1);
  const body = useRef<HTMLTableSectionElement>(null);
  const [focused, setFocused] = useState({
    index: Math.max(
      0,
      rows.findIndex(({ row }) => row === headerRow),
    ),
    column: Math.min(firstColumn, width),
  });

  const move = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const index = Math.min(Math.max(focused.index + step[0], 0), rows.length - 1);
    const column = Math.min(Math.max(focused.column + step[1], 1), width);
    body.current?.rows[index]?.cells[column]?.querySelector('button')?.focus();
  };

  return (
    // Sheets run from the left in the file, whatever the language.
    <div className="cells" dir="ltr">
      <table
        role="grid"
        aria-label={t`The cells of the sheet`}
        aria-describedby={describedBy}
        onKeyDown={move}
      >
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column} scope="col">
                {columnLetters(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody ref={body} translate="no">
          {rows.map(({ row, cells: filled }, index) => (
            <tr key={row}>
              <th scope="row">{row}</th>
              {columns.map((column) => {
                const text = filled.find((cell) => cell.column === column)?.text ?? '';
                const isInHeader = row === headerRow && column >= firstColumn;
                return (
                  <td
                    key={column}
                    className={isInHeader ? 'in-header' : undefined}
                    aria-selected={isInHeader && column === firstColumn}
                  >
                    <Button
                      variant="unstyled"
                      aria-label={`${cellAddress(row, column)} ${text}`.trim()}
                      tabIndex={index === focused.index && column === focused.column ? 0 : -1}
                      onFocus={() => {
                        setFocused({ index, column });
                      }}
                      onClick={() => {
                        onPick(row, column);
                      }}
                    >
                      <UserText>{text}</UserText>
                    </Button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
