import { Entry, ENTRY_TEXT_FIELDS } from '../../database/entities/entry.entity.js';
import { columnRule } from '../../http/fields/column-rule.js';
import { problemWith } from '../../http/fields/field-rule.js';
import { DateColumn } from '../tables/date-column.js';
import { type Draft, LONGEST_NOTE } from '../draft.js';
import type { ImportOptions } from '../import-options.js';
import {
  type ColumnTarget,
  type Field,
  headerKey,
  isAmountHeader,
  usualTargetOf,
} from '../tables/headers.js';
import { isBlank, markReader } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import type { App } from './apps.js';
import {
  checkColumnsOption,
  claimsIn,
  columnFor,
  IGNORED_COLUMN,
  withoutDashboard,
} from './claims.js';
import { findDoneColumns } from './done-column.js';
import { findDates, type SheetDates, whichDateColumn } from './find-dates.js';
import { adviceOn, findHabits } from './habit-columns.js';
import { findMeasureColumns } from './measure-columns.js';
import { askForMoodScale, settleMarks } from './questions.js';
import { assertHasHeader, assertNotCutShort, noBehavior } from './refusals.js';
import type { SheetPlan } from './sheet-plan.js';
import { readUrge } from './sheet-row.js';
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

/** Headers make claims, and cells settle them. Throws where that leaves something open. */
export async function planSheet(
  table: Table,
  rows: Row[],
  app: App,
  draft: Draft,
): Promise<SheetPlan> {
  const { options } = draft;
  checkColumnsOption(table, draft);
  const markOf = markReader(options.marks, app.marks);
  const isFull = isFullList(table, options);
  if (!isFull) assertHasHeader(table);
  const allClaims = claimsIn(table, app, options);
  const claims = isFull ? allClaims : withoutDashboard(allClaims, table, markOf);

  const when = findDates(table, rows, claims, draft);
  const group = claims.findIndex((claim) => claim?.target === 'behavior');
  const dates = await DateColumn.survey(table, rows, { ...when, group }, draft);
  const dated = await dates.datedRows();
  const profiles = await survey(table, dated.length > 0 ? dated : rows, markOf);
  if (!isFull) assertNotCutShort(table, rows.at(-1), profiles);
  const others = new SurveyedColumns(table, dated, claims, profiles, isFull).with(
    [when.date, when.time ?? [], when.parts].flat().map((column) => [column, IGNORED_COLUMN]),
  );

  const [habits, columns] = findHabits(others, options);
  const fields = findFields(columns, habits.size > 0, when, draft);
  const marked = [...habits.keys(), fields.done ?? []].flat();
  settleMarks(
    table,
    marked.map((column) => columns.profile(column)),
    dated.length,
    draft,
  );
  const isMoodLog = habits.size === 0 && (fields.behavior ?? options.behavior) === undefined;
  if (isMoodLog) askForMoodScale(table, dated, fields.mood, options);
  table.report(targetsOf({ fields, habits }, when), draft, (column) =>
    habits.size > 0 ? adviceOn(columns, column, options) : '',
  );

  const wasRead = (field: Field): boolean =>
    ['option', 'usual'].includes(claims[fields[field] ?? -1]?.by ?? '');
  const formerFields = isFull ? ROW_FIELDS.filter(wasRead) : undefined;
  const doneHoldsAmounts = fields.done !== undefined && isAmountHeader(table.headerOf(fields.done));
  return { table, app, rows, dated, dates, markOf, fields, habits, doneHoldsAmounts, formerFields };
}

function isFullList(table: Table, options: ImportOptions): boolean {
  const targets = table.headers.map(
    (header) => options.columns.get(headerKey(header)) ?? usualTargetOf(header),
  );
  const habits = targets.filter((target) => target === 'habit').length;
  return (
    targets.includes('trigger') && (habits === 1 || (habits === 0 && targets.includes('behavior')))
  );
}

function findFields(
  given: SurveyedColumns,
  isGrid: boolean,
  when: SheetDates,
  draft: Draft,
): Columns['fields'] {
  const { options, findings } = draft;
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
  findings.throwIfProblems();

  if (!isGrid && (fields.behavior ?? fields.mood ?? options.behavior) === undefined)
    throw noBehavior(columns, fields, options);
  if (when.isGuess) {
    // In a list, "Start" or "Due" may be the date of something that did not happen.
    if (!isGrid && table.headers[when.date]) throw whichDateColumn(table, [when.date], options);
    findings.warn(`${table.nameOfColumn(when.date)} was read as the dates`);
  }
  return fields;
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

function targetsOf({ fields, habits }: Columns, { parts }: SheetDates): Map<number, ColumnTarget> {
  const targets = new Map<number, ColumnTarget>(parts.map((column) => [column, 'occurredAt']));
  for (const field of Object.keys(fields) as Field[]) {
    if (fields[field] !== undefined) targets.set(fields[field], field);
  }
  for (const [column, { notes }] of habits) {
    targets.set(column, 'habit');
    if (notes !== undefined) targets.set(notes, 'description');
  }
  return targets;
}
