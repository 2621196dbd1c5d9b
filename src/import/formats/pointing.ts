// What lets somebody point at their table: its cells, and the ranges that are worth a try.
import type { Message } from '../../common/text/messages.js';
import type { CellsDto } from '../../http/errors/cells.dto.js';
import { type Choice, InvalidInput } from '../../http/errors/errors.js';
import { choiceOf } from '../choices.js';
import { DATE_MESSAGES } from '../dates/dates.messages.js';
import { type Month, monthLabel, numberedMonthIn } from '../dates/month-titles.js';
import { dayNumberIn } from '../dates/date-cell.js';
import type { Draft } from '../draft.js';
import { UNCALCULATED_DATE } from '../error-values.js';
import type { ImportOptions } from '../import-options.js';
import type { ImportFormat } from '../import-report.dto.js';
import { refusalAt } from '../place.js';
import { type CellRange, formatRange, lettersOf } from '../tables/cell-range.js';
import { layoutOf } from '../tables/layout.js';
import { likelyRanges } from '../tables/likely-ranges.js';
import { SheetTable } from '../tables/sheet-table.js';
import { shownCells } from '../tables/shown-cells.js';
import type { Table } from '../tables/table.js';
import { UnknownLayout } from '../tables/unknown-layout.js';
import { followedBy } from '../wording.js';
import { CHOOSING_MESSAGES } from './choosing.messages.js';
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
    throw InvalidInput.at('range', CHOOSING_MESSAGES.rangeEmpty({ sheet: name }));
}

async function withRemedy(
  error: UnknownLayout,
  table: Table,
  options: ImportOptions,
): Promise<InvalidInput> {
  const { topRows, range } = table.layout;
  const uncalculated = topRows.find(({ cells }) => cells.includes(UNCALCULATED_DATE));
  if (uncalculated)
    return refusalAt(table.place(uncalculated.number), DATE_MESSAGES.rowHasUncalculatedDate());
  const choices = range ? [] : await rangeChoices(table, options);
  if (!choices[0]) return error;
  const how = `. To read another table of it, set range=${choices[0].value}`;
  return new UnknownLayout(error.place, followedBy(error.problem, how), [
    ...choices,
    ...error.choices,
  ]);
}

/** Only ranges that have been tried on the sheet's first rows. */
async function rangeChoices({ layout, name }: Table, options: ImportOptions): Promise<Choice[]> {
  const kindOf = headerKinds(options);
  const trial = new Trial(options);
  const choices: Choice[] = [];
  const months = new Set<string>();
  for (const range of likelyRanges(layout.topRows, kindOf)) {
    const table = new SheetTable(
      layout.topRows,
      layoutOf(layout.topRows, kindOf, range, name),
      name,
    );
    const month = monthOfDays(table);
    // It would have the month of the table above it, for want of its own.
    if (month && months.has(monthLabel(month))) continue;
    if ((await trial.fitOfStart(table)) !== Fit.Good) continue;
    if (month) months.add(monthLabel(month));
    choices.push(choiceOf('range', formatRange(range), labelOf(table, range, month)));
  }
  return choices;
}

function labelOf(
  { isTurned, headers, sample }: Table,
  { top, left }: CellRange,
  month: Month | undefined,
): Message {
  const names = isTurned ? sample.map(({ cells }) => cells.find(Boolean) ?? '') : headers;
  const found = { address: `${lettersOf(left)}${top}`, names: names.filter(Boolean).slice(0, 3) };
  return month?.month
    ? CHOOSING_MESSAGES.tableOfMonthAt({ ...found, ...month })
    : CHOOSING_MESSAGES.tableAt(found);
}

/** If they are numbers. */
function monthOfDays({ headers, sample, layout }: Table): Month | undefined {
  const firstDay = headers[layout.header.dateColumns[0] ?? -1] ?? sample[0]?.cells[0];
  return dayNumberIn(firstDay) === undefined ? undefined : numberedMonthIn(layout.titles);
}
