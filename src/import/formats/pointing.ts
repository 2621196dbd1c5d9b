// What lets somebody point at their table: its cells, and the ranges that are worth a try.
import type { CellsDto } from '../../http/errors/cells.dto.js';
import { type Choice, InvalidInput } from '../../http/errors/errors.js';
import { advice } from '../advice.js';
import { monthLabelOf } from '../dates/month-titles.js';
import { dayNumberIn } from '../dates/date-cell.js';
import type { Draft } from '../draft.js';
import { HAS_UNCALCULATED_DATE, UNCALCULATED_DATE } from '../error-values.js';
import { quoted } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import type { ImportFormat } from '../import-report.dto.js';
import { type CellRange, formatRange, lettersOf } from '../tables/cell-range.js';
import { layoutOf } from '../tables/layout.js';
import { likelyRanges } from '../tables/likely-ranges.js';
import { SheetTable } from '../tables/sheet-table.js';
import { shownCells } from '../tables/shown-cells.js';
import type { Table } from '../tables/table.js';
import { UnknownLayout } from '../tables/unknown-layout.js';
import { headerKinds, readTables } from './read-table.js';
import { Fit, Trial } from './trial.js';

/** The draft gets the cells of the first table, and a refusal those of the one that it is about. */
export async function readAndShow(
  tables: [Table, ...Table[]],
  sheets: CellsDto['sheets'],
  draft: Draft,
): Promise<ImportFormat> {
  try {
    for (const table of tables) assertRangeIsFilled(table);
    const format = await readTables(tables, draft);
    draft.findings.throwIfProblems();
    draft.cells = shownCells(tables[0], sheets);
    return format;
  } catch (thrown) {
    if (!(thrown instanceof InvalidInput)) throw thrown;
    const [place = ''] = thrown.fieldErrors.byPath.keys();
    const table = tables.find(({ name }) => place.startsWith(`${String(name)}, row `)) ?? tables[0];
    const error =
      thrown instanceof UnknownLayout ? await withRemedy(thrown, table, draft.options) : thrown;
    error.cells = shownCells(table, sheets);
    throw error;
  }
}

function assertRangeIsFilled({ layout, name }: Table): void {
  if (layout.range && layout.header.number === 0)
    throw InvalidInput.at('range', `has no filled cell${name ? ` in ${quoted(name)}` : ''}`);
}

async function withRemedy(
  error: UnknownLayout,
  table: Table,
  options: ImportOptions,
): Promise<InvalidInput> {
  const { topRows, range } = table.layout;
  const uncalculated = topRows.find(({ cells }) => cells.includes(UNCALCULATED_DATE));
  if (uncalculated)
    return InvalidInput.at(
      table.place(uncalculated.number),
      `has a date that ${HAS_UNCALCULATED_DATE}`,
    );
  const choices = range ? [] : await rangeChoices(table, options);
  if (!choices[0]) return error;
  const how = advice(options, `. To read another table of it, set range=${choices[0].value}`);
  return new UnknownLayout(error.place, error.problem + how, [...choices, ...error.choices]);
}

/** Only ranges that have been tried on the sheet's first rows. */
async function rangeChoices({ layout, name }: Table, options: ImportOptions): Promise<Choice[]> {
  const kindOf = headerKinds(options);
  const trial = new Trial(options);
  const choices: Choice[] = [];
  const months = new Set<string | undefined>();
  for (const range of likelyRanges(layout.topRows, kindOf)) {
    const table = new SheetTable(
      layout.topRows,
      layoutOf(layout.topRows, kindOf, range, name),
      name,
    );
    const month = monthOfDays(table);
    // It would have the month of the table above it, for want of its own.
    if (month !== undefined && months.has(month)) continue;
    if ((await trial.fitOfStart(table)) !== Fit.Good) continue;
    months.add(month);
    const label = `${labelOf(table, range)}${month ? `, for ${month}` : ''}`;
    choices.push({ option: 'range', value: formatRange(range), label });
  }
  return choices;
}

function labelOf({ isTurned, headers, sample }: Table, { top, left }: CellRange): string {
  const names = isTurned ? sample.map(({ cells }) => cells.find(Boolean) ?? '') : headers;
  const first = names
    .filter(Boolean)
    .slice(0, 3)
    .map((name) => quoted(name, 20));
  return `The table at ${lettersOf(left)}${top} with ${first.join(', ')}`;
}

/** If they are numbers. */
function monthOfDays({ headers, sample, layout }: Table): string | undefined {
  const firstDay = headers[layout.header.dateColumns[0] ?? -1] ?? sample[0]?.cells[0];
  return dayNumberIn(firstDay) === undefined ? undefined : monthLabelOf(layout.titles);
}
