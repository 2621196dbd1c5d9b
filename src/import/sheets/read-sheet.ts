import { forEachPaced } from '../../common/collections/pace.js';
import { ENTRY_CONTENT_FIELDS, ENTRY_TEXT_FIELDS } from '../../database/entities/entry.entity.js';
import { fold } from '../../common/text/fold.js';
import { dropAmountsOfTicks } from '../amounts/measures.js';
import { advice } from '../advice.js';
import type { Draft } from '../draft.js';
import { type Findings, quoted } from '../findings.js';
import { isBlank, isNumeric, isSomeAmount, startsWithDigit } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import { secondTable } from '../tables/table.js';
import { isOwnCsv } from './apps.js';
import { markIn } from './done-column.js';
import { SheetAmounts } from './sheet-amounts.js';
import type { SheetPlan } from './sheet-plan.js';
import { SheetRow } from './sheet-row.js';
import { SheetTargets } from './sheet-targets.js';

const SUMMARY_ROW =
  /^(grand |sub ?)?(totals?|sum|average|avg|mean|count|streak|goal|target|percent|gesamt|summe|итого|合計|合计|总计|합계)(?![\p{L}])/iu;

/** Turns the rows of a list or a grid into entries. */
export async function readSheet(plan: SheetPlan, draft: Draft): Promise<void> {
  const { table, rows, dated, dates, habits, app } = plan;
  await dates.settle();
  const isExact = isOwnCsv(table);
  const amounts = await SheetAmounts.of(plan, draft);
  const targets = new SheetTargets(plan, amounts, draft);
  // `dated` is in the order of the rows.
  let datedSoFar = 0;
  const lastDated = dated.at(-1)?.number ?? Infinity;

  await forEachPaced(rows, (row) => {
    const hasDate = row === dated[datedSoFar];
    if (hasDate) datedSoFar++;
    if (!hasDate && targets.readInGrid(row)) return;
    const isAside = !hasDate && isAsideRow(plan, row, row.number > lastDated);
    if (isAside) {
      if (row.number < lastDated && isAnotherHeader(plan, row))
        throw secondTable(table.place(row.number));
      const text = quoted(row.cells.filter(Boolean).join(' '));
      draft.findings.warn(`Skipped ${table.place(row.number)}, which has no date: ${text}`);
    } else if (keepsToItsColumns(plan, row, draft.findings)) {
      const sheetRow = new SheetRow(plan, row, isExact, amounts, draft);
      if (habits.size > 0) readGridRow(plan, sheetRow, draft);
      else readListRow(plan, sheetRow, draft);
      const name = behaviorIn(plan, sheetRow, draft);
      if (hasDate && name) targets.readInList(sheetRow, name);
    }
  });

  targets.setGoals();
  if (app.columns) dropAmountsOfTicks(draft);
  if (app.warning && draft.options.marks.size === 0) draft.findings.warn(app.warning);
  if (rows.length > 0 && draft.entries.length === 0)
    draft.findings.warn('No row says that something was done');
}

/** A total, a subheading or a part of a dashboard. Any other row without a date is a fault. */
function isAsideRow(
  { habits, fields, markOf }: SheetPlan,
  { cells }: Row,
  isAtTheEnd: boolean,
): boolean {
  const dateCell = cells[fields.occurredAt ?? 0] ?? '';
  // In the middle of a list, "Count steps" under another header is a habit.
  const label = dateCell || (habits.size > 0 || isAtTheEnd ? cells.find(Boolean) : '');
  if (SUMMARY_ROW.test(label ?? '')) return true;
  if (habits.size === 0) return Object.values(fields).every((column) => !cells[column]);
  const ticks = cells.filter((cell, column) => habits.has(column) && markOf(cell) === 'yes');
  // A closing row of sums may have a 1 in it.
  const hasNoDigit = !/\d/.test(dateCell);
  const hasAmounts = cells.some((cell, column) => habits.get(column)?.hasAmounts && !isBlank(cell));
  if (hasNoDigit && isAtTheEnd) return ticks.every(isNumeric);
  return ticks.length === 0 && !hasAmounts;
}

/** Of a grid with other habits, or the same in another order. */
function isAnotherHeader({ table, habits, fields, markOf }: SheetPlan, { cells }: Row): boolean {
  const date = fields.occurredAt ?? 0;
  const isOtherName = (cell: string, column: number): boolean =>
    habits.has(column) &&
    /^\p{L}/u.test(cell) &&
    !markOf(cell) &&
    fold(cell) !== fold(table.headerOf(column));
  return (cells[date] ?? '') === table.headers[date] && cells.some(isOtherName);
}

/** Cells past the header are a dashboard, unless a comma in a text may have pushed them there. */
function keepsToItsColumns(
  { table, habits, fields }: SheetPlan,
  row: Row,
  findings: Findings,
): boolean {
  if (!table.goesPastHeader(row)) return true;
  const holdsText = habits.size === 0 || fields.description !== undefined;
  const mayBeShifted =
    table.delimiter !== undefined && holdsText && Boolean(row.cells[table.headers.length]?.trim());
  if (mayBeShifted) table.refuseLongRow(row, findings);
  else findings.warn('A row has cells to the right of the last header, which were ignored');
  return !mayBeShifted;
}

/** Empty if neither the row nor the option names one. */
function behaviorIn({ formerFields }: SheetPlan, row: SheetRow, { options }: Draft): string {
  // A full list has always taken "-" there for a name.
  const written = formerFields ? row.cell('behavior') : row.value('behavior');
  return written.trim() ? written : (options.behavior ?? '');
}

/** Returns whether the row made an entry. */
function readListRow(plan: SheetPlan, row: SheetRow, draft: Draft): boolean {
  const { table, fields, habits } = plan;
  const name = behaviorIn(plan, row, draft);
  if (name === '' && habits.size > 0) return false;

  const { mark, result } = markIn(plan, row, draft);
  if (mark === 'yes' || (mark === 'no' && row.isResisted())) {
    if (name === '' && !isCheckIn(plan, row, draft)) return false;
    row.addEntry({ name, result });
    return true;
  }
  if (mark === 'skip' && name) row.addSkip(name);
  else if (mark)
    draft.findings.warn(
      `A row that ${quoted(table.headerOf(fields.done ?? fields.missed ?? 0))} does not mark as done was left out`,
    );
  if (mark && row.value('description'))
    draft.leaveOutNote(name, row.cell('occurredAt'), row.value('description'));
  return false;
}

/** For a row that names no behavior. It is otherwise a day left empty, or a fault. */
function isCheckIn({ fields }: SheetPlan, row: SheetRow, { options, findings }: Draft): boolean {
  if (row.value('mood') !== '') return true;
  if (
    (['trigger', 'done', ...ENTRY_CONTENT_FIELDS] as const).every(
      (field) => row.value(field) === '',
    )
  ) {
    findings.warn('A row with a date and nothing that was done was left out');
    return false;
  }
  if (fields.behavior !== undefined)
    findings.problem(
      row.where('behavior'),
      `must not be empty. ${advice(options, 'The option behavior names one for such rows', 'You can name a behavior for such rows')}`,
    );
  return true;
}

function readGridRow(plan: SheetPlan, row: SheetRow, draft: Draft): void {
  const { table, habits, fields, markOf } = plan;
  const { cells } = row.row;
  let hasEntry = fields.behavior !== undefined && readListRow(plan, row, draft);

  cells.forEach((cell, column) => {
    const habit = habits.get(column);
    if (!habit) return;
    const name = table.headerOf(column);
    const note = isBlank(cells[habit.notes ?? -1]) ? undefined : cells[habit.notes ?? -1];
    const known = isBlank(cell) ? 'no' : markOf(cell);
    const mark = known ?? (isSomeAmount(cell) ? 'yes' : 'no');
    if (mark === 'yes') {
      const isAmount = habit.hasAmounts && (!known || isNumeric(cell));
      if (!known && !startsWithDigit(cell))
        draft.findings.doubt(
          'marks',
          cell,
          `${quoted(cell)} was read as done${advice(draft.options, '. If it is not, set the option marks')}`,
        );
      row.addEntry({ name, column, note, result: isAmount ? cell : undefined });
      hasEntry = true;
      return;
    }
    if (mark === 'skip') row.addSkip(name);
    if (note) draft.leaveOutNote(name, row.cell('occurredAt'), note);
  });

  if (hasEntry) return;
  if (row.value('mood') !== '') {
    row.addEntry({ name: draft.options.behavior ?? '' });
    return;
  }
  const texts = (['trigger', 'urge', ...ENTRY_TEXT_FIELDS] as const).map((field) =>
    row.value(field),
  );
  const rest = [...texts, row.isResisted() && 'resisted'].filter(Boolean).join(', ');
  if (rest) {
    const date = row.cell('occurredAt').slice(0, 40);
    draft.findings.warn(
      `No habit is marked on ${date}, so the rest of that row was left out: ${quoted(rest, 1000)}`,
    );
  }
}
