import { forEachPaced } from '../../common/collections/pace.js';
import { ENTRY_CONTENT_FIELDS, ENTRY_TEXT_FIELDS } from '../../database/entities/entry.entity.js';
import { columnChoice } from '../choices.js';
import type { Draft } from '../draft.js';
import { isErrorValue } from '../error-values.js';
import type { Findings } from '../findings.js';
import { isBlank, isNumeric, isSomeAmount, startsWithDigit } from '../tables/marks.js';
import { isFigure } from '../tables/names.js';
import { type Row, textOf } from '../tables/row.js';
import { isOwnCsv } from './apps.js';
import { isAsideRow } from './aside-rows.js';
import { markIn } from './done-column.js';
import { LeftOutRows } from './left-out-rows.js';
import { MARK_MESSAGES } from './marks.messages.js';
import { ROW_MESSAGES } from './rows.messages.js';
import type { SheetAmounts } from './sheet-amounts.js';
import type { SheetPlan } from './sheet-plan.js';
import { SheetRow } from './sheet-row.js';
import type { SheetTargets } from './sheet-targets.js';

/** What a list's row comes to. */
type Outcome = 'entry' | 'not done' | 'figure' | 'nothing';

/** Turns the rows of a list or a grid into entries, and accounts for those that give none. */
export async function readSheet(
  plan: SheetPlan,
  amounts: SheetAmounts,
  targets: SheetTargets,
  draft: Draft,
): Promise<void> {
  const { table, rows, dated, habits, refusal } = plan;
  const isExact = isOwnCsv(table);
  const leftOut = new LeftOutRows(plan, draft.findings);
  // `dated` is in the order of the rows.
  let datedSoFar = 0;
  const lastDated = dated.at(-1)?.number ?? Infinity;

  await forEachPaced(rows, (row) => {
    const hasDate = row === dated[datedSoFar];
    if (hasDate) datedSoFar++;
    if (!hasDate && targets.readInGrid(row)) return;
    if (!hasDate && (refusal || isAsideRow(plan, row, row.number > lastDated))) {
      const text = textOf(row);
      draft.findings.warn(ROW_MESSAGES.rowWithoutDateSkipped({ ...table.place(row.number), text }));
      leftOut.add(row, ROW_MESSAGES.rowHasNoDate({ text }));
    } else if (refusal) {
      leftOut.noteEmptyDay(row);
    } else if (keepsToItsColumns(plan, row, draft.findings)) {
      const sheetRow = new SheetRow(plan, row, isExact, amounts, draft);
      const outcome = (habits.size > 0 ? readGridRow : readListRow)(plan, sheetRow, draft);
      if (outcome === 'entry') leftOut.noteStored(row);
      if (outcome === 'nothing') leftOut.noteEmptyDay(row);
      if (outcome === 'figure')
        leftOut.add(row, ROW_MESSAGES.rowHasFigureForName({ cell: sheetRow.cell('behavior') }));
      const name = behaviorIn(plan, sheetRow, draft);
      if (hasDate && name && !namesAFigure(plan, sheetRow)) targets.readInList(sheetRow, name);
    }
  });
  leftOut.close();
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
  else findings.warn(ROW_MESSAGES.cellsPastHeaderIgnored());
  return !mayBeShifted;
}

/** Empty if neither the row nor the option names one. */
function behaviorIn({ formerFields }: SheetPlan, row: SheetRow, { options }: Draft): string {
  // A full list has always taken "-" there for a name.
  const isLiteral = formerFields && !isErrorValue(row.cell('behavior'));
  const written = isLiteral ? row.cell('behavior') : row.value('behavior');
  return written.trim() ? written : (options.behavior ?? '');
}

function namesAFigure({ takesFigures }: SheetPlan, row: SheetRow): boolean {
  return !takesFigures && isFigure(row.cell('behavior'));
}

function offerFigures({ table, fields }: SheetPlan, row: SheetRow, draft: Draft): void {
  const header = table.headerOf(fields.behavior ?? 0);
  const label = ROW_MESSAGES.figuresAreNames({ header, cell: row.cell('behavior') });
  draft.findings.offered ??= [columnChoice(draft.options, header, 'behavior', label)];
  draft.findings.warn(ROW_MESSAGES.figureNotTakenForName({ header }));
}

function readListRow(plan: SheetPlan, row: SheetRow, draft: Draft): Outcome {
  const { table, fields, habits } = plan;
  const name = behaviorIn(plan, row, draft);
  if (name === '' && habits.size > 0) return 'nothing';

  const { mark, result } = markIn(plan, row, draft);
  const happened = mark === 'yes' || (mark === 'no' && row.isResisted());
  if ((happened || mark === 'skip') && namesAFigure(plan, row)) {
    offerFigures(plan, row, draft);
    return 'figure';
  }
  if (happened) {
    if (name === '' && !isCheckIn(plan, row, draft)) return 'nothing';
    row.addEntry({ name, result });
    return 'entry';
  }
  if (mark === 'skip' && name) row.addSkip(name);
  else if (mark)
    draft.findings.warn(
      ROW_MESSAGES.rowNotMarkedDone({ header: table.headerOf(fields.done ?? fields.missed ?? 0) }),
    );
  if (mark && row.value('description'))
    draft.leaveOutNote(name, row.cell('occurredAt'), row.value('description'));
  // An empty cell says "not done" only of a behavior that the row names.
  return name === '' && row.value('done') === '' ? 'nothing' : 'not done';
}

/** For a row that names no behavior. It is otherwise a day left empty, or a fault. */
function isCheckIn({ fields }: SheetPlan, row: SheetRow, { findings }: Draft): boolean {
  if (row.value('mood') !== '') return true;
  if (
    (['trigger', 'done', ...ENTRY_CONTENT_FIELDS] as const).every(
      (field) => row.value(field) === '',
    )
  ) {
    findings.warn(ROW_MESSAGES.rowWithOnlyDate());
    return false;
  }
  if (fields.behavior !== undefined)
    findings.problem(row.where('behavior'), ROW_MESSAGES.behaviorMissing());
  return true;
}

function readGridRow(plan: SheetPlan, row: SheetRow, draft: Draft): Outcome {
  const { table, habits, fields, markOf } = plan;
  const { cells } = row.row;
  let outcome = fields.behavior === undefined ? 'nothing' : readListRow(plan, row, draft);

  for (const [column, cell] of cells.entries()) {
    const habit = habits.get(column);
    if (!habit) continue;
    const name = table.headerOf(column);
    const note = isBlank(cells[habit.notes ?? -1]) ? undefined : cells[habit.notes ?? -1];
    const known = isBlank(cell) ? 'no' : markOf(cell);
    const mark = known ?? (isSomeAmount(cell) ? 'yes' : 'no');
    if (mark === 'yes') {
      const isAmount = habit.hasAmounts && (!known || isNumeric(cell));
      if (!known && !startsWithDigit(cell))
        draft.findings.doubt('marks', cell, MARK_MESSAGES.markReadAsDone({ word: cell }));
      row.addEntry({ name, column, note, result: isAmount ? cell : undefined });
      outcome = 'entry';
      continue;
    }
    if (mark === 'skip') row.addSkip(name);
    if (note) draft.leaveOutNote(name, row.cell('occurredAt'), note);
  }

  if (outcome === 'entry') return outcome;
  if (row.value('mood') !== '') {
    row.addEntry({ name: draft.options.behavior ?? '' });
    return 'entry';
  }
  const texts = (['trigger', 'urge', ...ENTRY_TEXT_FIELDS] as const).map((field) =>
    row.value(field),
  );
  const rest = [...texts, row.isResisted() && 'resisted'].filter(Boolean).join(', ');
  if (rest) {
    const date = row.cell('occurredAt').slice(0, 40);
    draft.findings.warn(ROW_MESSAGES.restOfRowLeftOut({ date, note: rest }));
  }
  return outcome;
}
