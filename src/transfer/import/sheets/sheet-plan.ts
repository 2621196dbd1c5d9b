import { ENTRY_CONTENT_FIELDS } from '../../../database/entities/entry.entity.js';
import { DateColumn } from '../dates/date-column.js';
import type { Draft } from '../draft.js';
import type { ImportOptions } from '../import-options.js';
import { ROWS_TO_SEARCH } from '../tables/header-row.js';
import { type ColumnTarget, type Field, headerKey, usualTargetOf } from '../tables/headers.js';
import { type MarkReader, markReader } from '../tables/marks.js';
import type { Row, Table } from '../tables/table.js';
import type { App } from './apps.js';
import { checkColumnsOption, type Claim, claimsIn } from './claims.js';
import { ColumnRoles } from './column-roles.js';
import { findDates, type SheetDates, whichDateColumn } from './find-dates.js';
import { askForMoodScale, settleMarks } from './questions.js';
import { assertHasHeader, assertNotCutShort, noBehavior } from './refusals.js';
import { type Profile, survey } from './survey.js';

/** How a table is to be read. It is a grid if it has columns of habits, and else a list. */
export interface SheetPlan {
  table: Table;
  app: App;
  rows: Row[];
  dates: DateColumn;
  markOf: MarkReader;
  fields: Partial<Record<Field, number>>;
  habits: Map<number, HabitColumn>;
  /** The fields that release 0.1.0 read, if it could read the file. Its keys were made of those. */
  formerFields: Field[] | undefined;
}

export interface HabitColumn {
  /** As in "Notes (Run)". */
  notes: number | undefined;
  hasAmounts: boolean;
}

type Claims = (Claim | undefined)[];
type Columns = Pick<SheetPlan, 'fields' | 'habits'>;

const ROW_FIELDS: Field[] = ['trigger', 'behavior', ...ENTRY_CONTENT_FIELDS, 'behaviorDescription'];
const SUBJECTS: (ColumnTarget | undefined)[] = ['occurredAt', 'trigger', 'behavior', 'done'];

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
  const claims = claimsIn(table, app, options);
  const isFull = isFullList(table, options);
  if (!isFull) {
    assertHasHeader(table);
    ignoreWhatStandsBeside(table, rows, claims, markOf);
  }

  const when = findDates(table, rows, claims, draft);
  const group = claims.findIndex((claim) => claim?.target === 'behavior');
  const dates = await DateColumn.survey(table, rows, { ...when, group }, draft);
  const dated = rows.filter((row) => dates.isDate(row));
  const profiles = await survey(table, dated.length > 0 ? dated : rows, markOf);
  if (!isFull) assertNotCutShort(table, rows.at(-1), profiles);
  for (const column of [when.date, when.time ?? [], when.parts].flat())
    claims[column] = { target: 'ignore', by: 'option' };

  const roles = new ColumnRoles(table, dated, claims, profiles, isFull, draft);
  const { fields, habits } = columnsOf(table, roles, when, draft);
  const marked = [...habits.keys(), fields.done ?? []].flat();
  settleMarks(
    table,
    marked.map((column) => roles.profile(column)),
    dated.length,
    draft,
  );
  const isMoodLog = habits.size === 0 && (fields.behavior ?? options.behavior) === undefined;
  if (isMoodLog) askForMoodScale(table, dated, fields.mood, options);
  table.report(targetsOf({ fields, habits }, when), draft, (column) =>
    habits.size > 0 ? roles.adviceOn(column) : '',
  );

  const wasRead = (field: Field): boolean =>
    ['option', 'usual'].includes(claims[fields[field] ?? -1]?.by ?? '');
  const formerFields = isFull ? ROW_FIELDS.filter(wasRead) : undefined;
  return { table, app, rows, dates, markOf, fields, habits, formerFields };
}

function columnsOf(
  table: Table,
  roles: ColumnRoles,
  when: SheetDates,
  { options, findings }: Draft,
): Columns {
  const habits = roles.findHabits();
  const fields: Columns['fields'] = { occurredAt: when.date, time: when.time };
  for (const field of ROW_FIELDS) fields[field] = roles.columnFor(field);
  if (habits.size === 0 || fields.behavior !== undefined) fields.done = roles.findDone(fields);
  findings.throwIfProblems();

  if (habits.size === 0 && (fields.behavior ?? fields.mood ?? options.behavior) === undefined) {
    const candidates = roles
      .unused(fields)
      .map((column): [number, Profile] => [column, roles.profile(column)]);
    throw noBehavior(table, candidates, options);
  }
  if (when.isGuess) {
    // In a list, "Start" or "Due" may be the date of something that did not happen.
    if (habits.size === 0 && table.headers[when.date])
      throw whichDateColumn(table, [when.date], options);
    findings.warn(`${table.nameOfColumn(when.date)} was read as the dates`);
  }
  return { fields, habits };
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

/** With a column each for triggers and behaviors, it is a list whatever its cells hold. */
function isFullList(table: Table, options: ImportOptions): boolean {
  const targets = table.headers.map(
    (header) => options.columns.get(headerKey(header)) ?? usualTargetOf(header),
  );
  const habits = targets.filter((target) => target === 'habit').length;
  return (
    targets.includes('trigger') && (habits === 1 || (habits === 0 && targets.includes('behavior')))
  );
}

/** After an empty column, a header such as "Habit" or "Date" begins a dashboard or a second table. */
function ignoreWhatStandsBeside(
  table: Table,
  rows: Row[],
  claims: Claims,
  markOf: MarkReader,
): void {
  const date = claims.findIndex((claim) => claim?.target === 'occurredAt');
  const gap = table.headers.indexOf('', Math.max(date, 1));
  const hasSubject = (column: number): boolean =>
    column !== date &&
    (claims[column]?.target === 'behavior' ||
      rows.slice(0, ROWS_TO_SEARCH).some(({ cells }) => markOf(cells[column] ?? '')));
  if (gap === -1 || !claims.slice(0, gap).some((_, column) => hasSubject(column))) return;
  const isList = claims.slice(0, gap).some((claim) => claim?.target === 'behavior');
  const begins = (target: ColumnTarget | undefined): boolean =>
    SUBJECTS.includes(target) && !(isList && (target === 'done' || target === 'trigger'));
  const beside = claims.findIndex(
    (claim, column) => column > gap && claim?.by !== 'option' && begins(claim?.target),
  );
  if (beside !== -1) claims.fill({ target: 'ignore', by: 'app' }, beside);
}
