// The Checkmarks.csv at the top of Loop's zip: a row for each day, and a column for each habit.
import { forEachPaced } from '../../common/collections/pace.js';
import { InvalidInput } from '../../http/errors/errors.js';
import { cleanName, fold } from '../../common/text/fold.js';
import { cleanDateText } from '../dates/date-cell.js';
import { readDay } from '../dates/written-day.js';
import { refusalAt } from '../place.js';
import { DateColumn } from '../tables/date-column.js';
import type { Draft, Where } from '../draft.js';
import type { ImportOptions } from '../import-options.js';
import { headerKey, usualTargetOf } from '../tables/headers.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { TextTable } from '../tables/text-table.js';
import { APP_MESSAGES } from './apps.messages.js';
import { isLoopHabitList } from './loop-habits.js';
import { addLoopMark, type LoopHabit, loopValueOf } from './loop-marks.js';

/** Words that no other grid has. Version 2.0 wrote whole objects, comma and all. */
const LOOPS_OWN = /^(YES_MANUAL|YES_AUTO|Entry\(timestamp=.*)$/;

/** With numbers alone it must be told from a home-made grid, in which 1 is done. */
export function isLoopOverview(table: Table, rows: Row[], options: ImportOptions): boolean {
  if (table.keys[0] !== 'date' || isOneHabitsMarks(table)) return false;
  const isLoops = ({ cells }: Row): boolean =>
    valuesIn(cells).every((cell) => cell === '' || loopValueOf(cell) !== undefined);
  const has = (sign: RegExp): boolean =>
    rows.some(({ cells }) => cells.some((cell) => sign.test(cell)));
  if (!rows.every(isLoops)) return false;
  if (has(LOOPS_OWN)) return true;
  if (table.headers.at(-1) === '' && has(/^(-1|2|3|UNKNOWN|SKIP|\d+00)$/)) return countsDown(rows);

  // Saved again by a spreadsheet, it has lost the comma at the end of each line, and needs more signs.
  const isHabit = (header: string, column: number): boolean =>
    ['habit', 'ignore'].includes(
      table.chosenTarget(column, options) ?? usualTargetOf(header) ?? 'habit',
    );
  const hasOnlyItsNumbers = rows.every(({ cells }) =>
    cells.slice(1).every((cell) => /^(-1|[0-3]|\d{3,})$/.test(cell)),
  );
  return (
    table.headers.every((header, column) => column === 0 || isHabit(header, column)) &&
    hasOnlyItsNumbers &&
    has(/^-1$/) &&
    has(/^(2|\d+00)$/) &&
    countsDown(rows)
  );
}

/** Day by day from the newest, in whichever order the dates are written. */
function countsDown(rows: Row[]): boolean {
  const dates = rows.map(({ cells }) => readDay(cleanDateText(cells[0])));
  return (['dmy', 'mdy'] as const).some((order) =>
    dates.every((date, index) => date[order] === (dates[0]?.[order] ?? NaN) - index),
  );
}

function isOneHabitsMarks({ keys }: Table): boolean {
  return ['date,value', 'date,value,notes'].includes(keys.join());
}

export function isLoopHabitAlone(table: Table, { columns }: ImportOptions): boolean {
  const hasLoopsWords = table.sample.some(({ cells }) => LOOPS_OWN.test(cells[1] ?? ''));
  return columns.size === 0 && isOneHabitsMarks(table) && hasLoopsWords;
}

/** Loop's other files, each sent alone. */
export function refuseOtherLoopFile(table: Table, options: ImportOptions): void {
  if (options.columns.size > 0) return;
  const cells = table.sample.flatMap((row) => row.cells.slice(1, 100)).filter(Boolean);
  const isScores =
    table.keys[0] === 'date' &&
    cells.length > 0 &&
    cells.every((cell) => /^[01]\.\d{4}$/.test(cell));
  const isHabits = isLoopHabitList(table) && table.keys.includes('color');
  const isMarks = isLoopHabitAlone(table, options);
  if (isMarks) throw InvalidInput.at('file', APP_MESSAGES.loopMarksAlone());
  if (isScores) throw InvalidInput.at('file', APP_MESSAGES.loopScoresAlone());
  if (isHabits) throw InvalidInput.at('file', APP_MESSAGES.loopHabitsAlone());
}

/** `listed` are the habits of Habits.csv, if it came too. Only the `wanted` of those are read. */
export async function readLoopOverview(
  table: Table,
  rows: Row[],
  draft: Draft,
  known?: { listed: LoopHabit[]; wanted: Set<LoopHabit> },
): Promise<void> {
  const width = rows.reduce((most, { cells }) => Math.max(most, valuesIn(cells).length), 0);
  if (width === 0) return;
  const habits = known
    ? habitsByPosition(table, known.listed, width)
    : habitsByName(table, width, draft);
  const isWanted = (habit: LoopHabit | undefined): habit is LoopHabit =>
    habit !== undefined && (known?.wanted.has(habit) ?? true);
  draft.columns.push({ header: table.headerOf(0), readAs: 'occurredAt' });
  for (const habit of habits.filter(isWanted))
    draft.columns.push({ header: habit.name, readAs: 'habit' });
  draft.findings.warn(
    known ? APP_MESSAGES.loopOverviewRead() : APP_MESSAGES.loopOverviewReadAlone(),
  );

  const dates = await DateColumn.of(table, rows, { date: 0 }, draft);
  await forEachPaced(rows, (row) => {
    const where: Where = (field) => table.place(row.number, field === 'occurredAt' ? 0 : undefined);
    const [date = '', values] = [row.cells[0], valuesIn(row.cells)];
    if (values.length < width)
      draft.findings.problem(where('value'), APP_MESSAGES.loopRowCutShort());
    values.forEach((cell, index) => {
      const habit = habits[index];
      if (cell && isWanted(habit))
        addLoopMark(habit, { cell, date, readTime: () => dates.read(row) }, where, draft);
    });
  });
  for (const habit of habits.filter(isWanted)) known?.wanted.delete(habit);
}

export function valuesIn(cells: string[]): string[] {
  return cells
    .slice(1)
    .filter((cell) => !/^(Entry\(timestamp|notes)=/.test(cell))
    .map((cell) => /^value=(-?\d+)\)?$/.exec(cell)?.[1] ?? cell);
}

function habitsByPosition(
  table: Table,
  listed: LoopHabit[],
  width: number,
): (LoopHabit | undefined)[] {
  if (listed.length === width) return listed;
  // An export of some habits still lists them all.
  const byName = new Map(listed.map((habit) => [fold(habit.name), habit]));
  const habits = namesIn(table, width).map((name) => byName.get(fold(name)));
  if (habits.includes(undefined))
    throw refusalAt(table.headerPlace, APP_MESSAGES.loopHabitsUnlisted());
  return habits;
}

function habitsByName(table: Table, width: number, draft: Draft): (LoopHabit | undefined)[] {
  return namesIn(table, width).map((name) => {
    if (draft.options.columns.get(headerKey(name)) === 'ignore') {
      draft.columns.push({ header: name, readAs: 'ignore' });
      return undefined;
    }
    const behavior = draft.addHabit({ name }, () => table.headerPlace);
    return behavior && { behavior, name: cleanName(name), unit: '' };
  });
}

/** Loop does not quote names. A piece that starts with a space is the rest of one with a comma. */
function namesIn(table: Table, width: number): string[] {
  const written = table instanceof TextTable ? table.writtenHeaders : table.headers;
  const pieces = written.slice(1, written.findLastIndex((piece) => piece.trim()) + 1);
  const names = pieces.length === width ? pieces : pieces.join(',').split(/,(?! )/);
  if (names.length === width) return names.map((name) => name.trim());
  throw refusalAt(
    table.headerPlace,
    APP_MESSAGES.loopNameHoldsComma({ names: pieces.length, width }),
  );
}
