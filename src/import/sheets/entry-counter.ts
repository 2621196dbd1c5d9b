import type { ImportOptions } from '../import-options.js';
import type { ColumnTarget } from '../tables/headers.js';
import { isBlank, markReader } from '../tables/marks.js';
import type { RowOptions, Table } from '../tables/table.js';
import type { App } from './apps.js';
import { claimsIn, isSummaryHeader } from './claims.js';

/**
 * Counts a row's entries by what the first rows show, so that too large a file is refused before
 * it is kept. Undefined for a plain list, where each row is one.
 */
export function entryCounterFor(
  table: Table,
  app: App,
  options: ImportOptions,
): RowOptions['entriesIn'] {
  const markOf = markReader(options.marks, app.marks);
  const claims = claimsIn(table, app, options);
  const columnOf = (target: ColumnTarget): number =>
    claims.findIndex((claim) => claim?.target === target);
  const isDone = (cell: string = ''): boolean => markOf(cell) === 'yes';

  if (!table.isTurned && columnOf('behavior') !== -1) {
    const [behavior, done] = [columnOf('behavior'), columnOf('done')];
    if (done !== -1) return ({ cells }) => Number(isDone(cells[done]));
    return columnOf('trigger') === -1
      ? ({ cells }): number => Number(Boolean(cells[behavior]))
      : undefined;
  }
  const { sample } = table;
  const isTicked = table.headers.map(
    (header, column) =>
      header !== '' &&
      !isSummaryHeader(header) &&
      claims[column]?.target !== 'ignore' &&
      sample.every(
        ({ cells }) => isBlank(cells[column]) || markOf(cells[column] ?? '') !== undefined,
      ),
  );
  const mood = columnOf('mood');
  return ({ cells }) => {
    const ticks = cells.filter((cell, column) => isTicked[column] && isDone(cell)).length;
    return ticks > 0 || isBlank(cells[mood]) ? ticks : 1;
  };
}
