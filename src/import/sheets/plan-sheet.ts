import { Entry, ENTRY_TEXT_FIELDS } from '../../database/entities/entry.entity.js';
import { columnRule } from '../../http/fields/column-rule.js';
import { problemWith } from '../../http/fields/field-rule.js';
import { DateColumn } from '../tables/date-column.js';
import { numberedMonthIn } from '../dates/month-titles.js';
import { type Draft, LONGEST_NOTE } from '../draft.js';
import type { ImportOptions } from '../import-options.js';
import { type ColumnTarget, type Field, isAmountHeader, usualTargetOf } from '../tables/headers.js';
import { isBlank, type MarkReader, markReader } from '../tables/marks.js';
import { holdsMostly, isFigure } from '../tables/names.js';
import type { Table } from '../tables/table.js';
import { TurnedTable } from '../tables/turned-table.js';
import { appOf, isExport } from './apps.js';
import {
  type Claims,
  claimsIn,
  columnFor,
  IGNORED_COLUMN,
  isNamedAsBehavior,
  withMoodInWords,
  withoutDashboard,
  withoutFigures,
} from './claims.js';
import { findDoneColumns } from './done-column.js';
import { findDates, type SheetDates, whichDateColumn } from './find-dates.js';
import { adviceOn, findHabits } from './habit-columns.js';
import { withDatesFromAbove, withMergedCells } from './inherited-cells.js';
import { LAYOUT_MESSAGES } from './layout.messages.js';
import { findMeasureColumns } from './measure-columns.js';
import { askForMoodScale, settleMarks } from './questions.js';
import { assertHasHeader, assertHasMonth, assertNotCutShort, noBehavior } from './refusals.js';
import type { SheetPlan } from './sheet-plan.js';
import { readUrge } from './sheet-row.js';
import type { TableWithRows } from './stacked-tables.js';
import { holdsNames, survey } from './survey.js';
import { SurveyedColumns } from './surveyed-columns.js';

type Columns = Pick<SheetPlan, 'fields' | 'habits'>;

const ROW_FIELDS: Field[] = [
  'trigger',
  'behavior',
  ...ENTRY_TEXT_FIELDS,
  'mood',
  'urge',
  'resisted',
  'behaviorDescription',
];
const URGE = columnRule(Entry, 'urge');

/**
 * Headers make claims, and cells settle them. Throws where that leaves something open. A table that
 * is not alone in its file may have no mark yet, for a habit or at all.
 */
export async function planSheet(
  { table, rows: written }: TableWithRows,
  isAlone: boolean,
  draft: Draft,
): Promise<SheetPlan> {
  const { options } = draft;
  const app = appOf(table);
  const markOf = markReader(options.marks, app.marks);
  const isFull = isFullList(table, markOf, options);
  if (!isFull) assertHasHeader(table, options);
  const allClaims = claimsIn(table, app, options);
  const claims = isFull
    ? allClaims
    : fittedClaims(allClaims, { table, rows: written }, markOf, options);

  const when = findDates(table, written, claims, draft);
  if (when.isOneMonth) assertHasMonth(table, when.date);
  if (when.isOneMonth && options.range)
    draft.findings.warn(LAYOUT_MESSAGES.daysReadAsMonth(numberedMonthIn(table.layout.titles)));
  const layout = { table, claims, when, markOf };
  const merged = await withMergedCells(written, layout, draft);
  const rows = isExport(table, app) ? merged : await withDatesFromAbove(merged, layout, draft);

  const group = claims.findIndex((claim) => claim?.target === 'behavior');
  const dates = await DateColumn.survey(table, rows, { ...when, group }, draft);
  const dated = await dates.datedRows();
  const profiles = await survey(table, dated.length > 0 ? dated : rows, markOf);
  if (!isFull) assertNotCutShort(table, rows.at(-1), profiles);
  const ofDates = [when.date, when.time ?? [], when.parts, when.timeParts].flat();
  const others = new SurveyedColumns(table, dated, claims, profiles, isFull).with(
    ofDates.map((column) => [column, IGNORED_COLUMN]),
  );

  const [habits, columns] = findHabits(others, isAlone, options);
  const found = findFields(columns, habits.size > 0, when, draft);
  const refusal = saysWhatWasDone(table, { fields: found, habits }, options)
    ? undefined
    : noBehavior(columns, found, options);
  const fields = refusal ? { occurredAt: when.date } : found;
  if (!refusal) askWhatIsOpen(columns, { fields, habits }, when, draft);
  const targets = targetsOf({ fields, habits }, when);
  reportColumns(columns, targets, habits.size > 0, isAlone, draft);

  const wasRead = (field: Field): boolean =>
    ['option', 'usual'].includes(claims[fields[field] ?? -1]?.by ?? '');
  const behavior = found.behavior ?? -1;
  return {
    table,
    app,
    rows,
    dated,
    dates,
    markOf,
    claims,
    targets,
    fields,
    habits,
    doneHoldsAmounts: found.done !== undefined && isAmountHeader(table.headerOf(found.done)),
    formerFields: isFull ? ROW_FIELDS.filter(wasRead) : undefined,
    isOneMonth: when.isOneMonth ?? false,
    hasTimeParts: when.timeParts.length > 0,
    takesFigures:
      isNamedAsBehavior(claims[behavior], table, behavior) ||
      (isFull && claims[behavior]?.by === 'usual'),
    formerList: isFull ? undefined : formerListOf(claims, ROW_FIELDS.filter(wasRead)),
    refusal,
  };
}

/** In the option, `habit` is also a word for the column that names behaviors. */
function isFullList(table: Table, markOf: MarkReader, options: ImportOptions): boolean {
  const targets = table.headers.map(
    (header, column) => table.chosenTarget(column, options) ?? usualTargetOf(header),
  );
  if (!targets.includes('trigger')) return false;
  const habit = targets.indexOf('habit');
  if (habit === -1) return targets.includes('behavior');
  const isNoName = (cell: string): boolean => isFigure(cell) || markOf(cell) !== undefined;
  return habit === targets.lastIndexOf('habit') && !holdsMostly(table.sample, habit, isNoName);
}

function formerListOf(claims: Claims, fields: Field[]): SheetPlan['formerList'] {
  const [column, other] = claims.flatMap((claim, at) => (claim?.target === 'habit' ? at : []));
  const wasList = column !== undefined && other === undefined && fields.includes('trigger');
  return wasList ? { column, fields } : undefined;
}

/** What the headers claim, where the cells bear them out. */
function fittedClaims(
  all: Claims,
  { table, rows }: TableWithRows,
  markOf: MarkReader,
  options: ImportOptions,
): Claims {
  const claims = withoutDashboard(all, table, markOf);
  const withMood = options.behavior === undefined ? withMoodInWords(claims, table, rows) : claims;
  return withoutFigures(withMood, table, rows);
}

function findFields(
  given: SurveyedColumns,
  isGrid: boolean,
  when: SheetDates,
  draft: Draft,
): Columns['fields'] {
  const columns = given.with(
    given.where((column) => !fitsItsClaim(given, column)).map((column) => [column, undefined]),
  );
  const { table } = columns;
  let fields: Columns['fields'] = { occurredAt: when.date, time: when.time };
  for (const field of ROW_FIELDS) fields[field] = columnFor(field, columns.claims, table, draft);
  if (!isGrid || fields.behavior !== undefined) {
    fields = { ...fields, ...findDoneColumns(columns, fields, draft) };
    // First, so that a column which says both whether and how much is still reported as `done`.
    fields = { ...findMeasureColumns(columns, fields, draft), ...fields };
  }
  draft.findings.throwIfProblems();
  return fields;
}

function saysWhatWasDone(
  table: Table,
  { fields, habits }: Columns,
  options: ImportOptions,
): boolean {
  if (habits.size > 0 || (fields.behavior ?? fields.mood) !== undefined) return true;
  // A row of dates has every day, and not only those on which something happened.
  const hasEveryDay =
    table instanceof TurnedTable &&
    Object.values(fields).every((column: number | undefined) => !column);
  return options.behavior !== undefined && !hasEveryDay;
}

function askWhatIsOpen(
  columns: SurveyedColumns,
  { fields, habits }: Columns,
  when: SheetDates,
  draft: Draft,
): void {
  const [{ table, rows }, { options, findings }] = [columns, draft];
  if (when.isGuess) {
    // In a list, "Start" or "Due" may be the date of something that did not happen.
    if (habits.size === 0 && table.headers[when.date])
      throw whichDateColumn(table, [when.date], options);
    findings.warn(LAYOUT_MESSAGES.columnReadAsDates(table.placeOfColumn(when.date)));
  }
  if (when.timeParts.length > 0) findings.warn(LAYOUT_MESSAGES.hourAndMinuteRead());
  const marked = [...habits.keys(), fields.done ?? []].flat();
  settleMarks(
    table,
    marked.map((column) => columns.profile(column)),
    rows.length,
    draft,
  );
  const isMoodLog = habits.size === 0 && (fields.behavior ?? options.behavior) === undefined;
  if (isMoodLog) askForMoodScale(table, rows, fields.mood, options);
}

function reportColumns(
  columns: SurveyedColumns,
  targets: SheetPlan['targets'],
  isGrid: boolean,
  isAlone: boolean,
  draft: Draft,
): void {
  // What is empty in this month may be a habit in the next.
  const empty = isAlone ? [] : columns.where((column) => columns.profile(column).filled === 0);
  const known = new Map([...empty.map((column) => [column, 'ignore'] as const), ...targets]);
  columns.table.report(known, draft, (column) =>
    isGrid ? adviceOn(columns, column, draft.options) : undefined,
  );
}

function fitsItsClaim(columns: SurveyedColumns, column: number): boolean {
  const { claims, rows, isFullList: isFull } = columns;
  const { target, by } = claims[column] ?? {};
  const every = (isGood: (cell: string) => boolean): boolean =>
    rows.every(({ cells }) => isBlank(cells[column]) || isGood(cells[column] ?? ''));
  // "Craving" may say what for, rather than how much.
  if (target === 'urge' && by === 'usual') return isFull || !holdsNames(columns.profile(column));
  if (by !== 'loose') return true;
  if (target === 'urge') return every((cell) => problemWith(URGE, readUrge(cell)) === undefined);
  // A full list was read before these headers were known, and must not fail on them now.
  if (isFull && target === 'description')
    return every((cell) => cell.length <= LONGEST_NOTE && !cell.includes('\0'));
  return !isFull || target !== 'mood';
}

function targetsOf({ fields, habits }: Columns, when: SheetDates): SheetPlan['targets'] {
  const targets = new Map<number, ColumnTarget>([
    ...when.parts.map((column) => [column, 'occurredAt'] as const),
    ...when.timeParts.map((column) => [column, 'time'] as const),
  ]);
  for (const field of Object.keys(fields) as Field[]) {
    if (fields[field] !== undefined) targets.set(fields[field], field);
  }
  for (const [column, { notes }] of habits) {
    targets.set(column, 'habit');
    if (notes !== undefined) targets.set(notes, 'description');
  }
  return targets;
}
