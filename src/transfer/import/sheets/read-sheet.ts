import { ENTRY_CONTENT_FIELDS } from '../../../database/entities/entry.entity.js';
import { columnChoice, marksChoice } from '../choices.js';
import type { Draft } from '../draft.js';
import { type Findings, quoted } from '../findings.js';
import { forEachPaced } from '../pace.js';
import { isAmountHeader } from '../tables/headers.js';
import { isBlank, isNumeric, isSomeAmount, type Mark } from '../tables/marks.js';
import type { Row } from '../tables/table.js';
import { isOwnCsv } from './apps.js';
import type { SheetPlan } from './sheet-plan.js';
import { SheetRow } from './sheet-row.js';

const SUMMARY_ROW =
  /^(grand |sub ?)?(totals?|sum|average|avg|mean|count|streak|goal|target|percent|gesamt|summe|итого|合計|合计|总计|합계)(?![\p{L}])/iu;

/** Turns the rows of a list or a grid into entries. */
export async function readSheet(plan: SheetPlan, draft: Draft): Promise<void> {
  const { table, rows, dates, habits, app } = plan;
  await dates.settle();
  const isExact = isOwnCsv(table);
  const lastDated = rows.findLast((row) => dates.isDate(row))?.number ?? Infinity;

  await forEachPaced(rows, (row) => {
    const isAside = !dates.isDate(row) && isAsideRow(plan, row, row.number > lastDated);
    if (isAside) {
      const text = quoted(row.cells.filter(Boolean).join(' '));
      draft.findings.warn(`Skipped ${table.place(row.number)}, which has no date: ${text}`);
    } else if (keepsToItsColumns(plan, row, draft.findings)) {
      const sheetRow = new SheetRow(plan, row, isExact, draft);
      if (habits.size > 0) readGridRow(plan, sheetRow, draft);
      else readListRow(plan, sheetRow, draft);
    }
  });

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
  const label = cells[fields.occurredAt ?? 0] || cells.find(Boolean);
  const isSummary =
    SUMMARY_ROW.test(label ?? '') &&
    (habits.size > 0 || isAtTheEnd || label === cells[fields.occurredAt ?? 0]);
  if (isSummary) return true;
  if (habits.size === 0) return Object.values(fields).every((column) => !cells[column ?? -1]);
  const ticks = cells.filter((cell, column) => habits.has(column) && markOf(cell) === 'yes');
  // A closing row of sums may have a 1 in it.
  const hasNoDigit = !/\d/.test(cells[fields.occurredAt ?? 0] ?? '');
  const hasAmounts = cells.some((cell, column) => habits.get(column)?.hasAmounts && !isBlank(cell));
  if (hasNoDigit && isAtTheEnd) return ticks.every(isNumeric);
  return ticks.length === 0 && !hasAmounts;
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

/** Returns whether the row made an entry. */
function readListRow(plan: SheetPlan, row: SheetRow, draft: Draft): boolean {
  const { table, fields, formerFields, habits } = plan;
  // A full list has always taken "-" there for a name.
  const written = formerFields ? row.cell('behavior') : row.value('behavior');
  const name = written.trim() ? written : (draft.options.behavior ?? '');
  if (name === '' && habits.size > 0) return false;

  const { mark, amount } = markIn(plan, row, draft);
  if (mark === 'yes' || (mark === 'no' && row.isResisted())) {
    if (name === '' && !isCheckIn(plan, row, draft.findings)) return false;
    row.addEntry({ name, amount });
    return true;
  }
  if (mark === 'skip' && name) row.addSkip(name);
  else if (mark)
    draft.findings.warn(
      `A row that ${quoted(table.headerOf(fields.done ?? 0))} does not mark as done was left out`,
    );
  if (mark && row.value('description'))
    draft.leaveOutNote(name, row.cell('occurredAt'), row.value('description'));
  return false;
}

/** For a row that names no behavior. It is otherwise a day left empty, or a fault. */
function isCheckIn({ fields }: SheetPlan, row: SheetRow, findings: Findings): boolean {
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
      'must not be empty. The option behavior names one for such rows',
    );
  return true;
}

/** No mark comes back for a word that is not known, which has then been asked about. */
function markIn(
  { table, fields, markOf, app }: SheetPlan,
  row: SheetRow,
  { options, findings }: Draft,
): { mark?: Mark; amount?: string } {
  if (fields.done === undefined) return { mark: 'yes' };
  const [cell, header] = [row.value('done').trim(), table.headerOf(fields.done)];
  if (cell === '') return { mark: isAmountHeader(header) && !app.columns ? 'yes' : 'no' };
  const mark = markOf(cell);
  if (mark) return { mark };
  if (isNumeric(cell)) return isSomeAmount(cell) ? { mark: 'yes', amount: cell } : { mark: 'no' };
  const word = cell.slice(0, 100);
  findings.ask(
    row.where('done'),
    `may mean done or not done: ${quoted(cell)}. Set marks=${word}:yes or marks=${word}:no`,
    [
      marksChoice(options, [[word, 'yes']], `${quoted(word)} is done`),
      marksChoice(options, [[word, 'no']], `${quoted(word)} is not done`),
      columnChoice(
        options,
        header,
        'ignore',
        `Every row was done, whatever ${quoted(header)} says`,
      ),
    ],
  );
  return {};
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
      row.addEntry({ name, column, note, amount: isAmount ? cell : undefined });
      hasEntry = true;
      return;
    }
    if (mark === 'skip') row.addSkip(name);
    if (note) draft.leaveOutNote(name, row.cell('occurredAt'), note);
  });

  if (hasEntry) return;
  const text = (['description', 'reward', 'result'] as const)
    .map((field) => row.value(field))
    .filter(Boolean)
    .join('\n');
  if (row.value('mood') !== '') row.addEntry({ name: draft.options.behavior ?? '' });
  else if (text)
    draft.findings.warn(
      `Nothing was done on ${row.cell('occurredAt').slice(0, 40)}, so its note was left out: ${quoted(text, 1000)}`,
    );
}
