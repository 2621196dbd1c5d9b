// Which columns of a table are habits. With none, it is a list.
import { AmbiguousInput, InvalidInput } from '../../http/errors/errors.js';
import { advice } from '../advice.js';
import { columnChoice } from '../choices.js';
import { quoted } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { bareKey } from '../tables/headers.js';
import { holdsMostly, holdsNoDeeds, isFigure, isName } from '../tables/names.js';
import { type Claim, isSummaryHeader } from './claims.js';
import type { HabitColumn } from './sheet-plan.js';
import { holdsNames, holdsOnlyMarks, markCount } from './survey.js';
import type { SurveyedColumns } from './surveyed-columns.js';

/** What a checkbox holds. "ok" or "skipped" may as well be a short note. */
const CHECKBOX_WORD = /^(.|true|false|yes|no)$/u;

/** The habits, and the columns without the claims that those have overruled. */
export function findHabits(
  given: SurveyedColumns,
  isAlone: boolean,
  options: ImportOptions,
): [Map<number, HabitColumn>, SurveyedColumns] {
  const ticked = new Set(given.isFullList ? [] : given.where((column) => isTicked(given, column)));
  const columns = withChosenNames(given, ticked.size > 0);
  const { table, claims } = columns;
  const chosen = columns.where((column) => claims[column]?.target === 'habit');
  const named = columns.where(
    (column) => claims[column]?.target === 'behavior' && !ticked.has(column),
  );
  const unnamed = chosen.find((column) => !table.headers[column]);
  if (unnamed !== undefined)
    throw InvalidInput.at(
      table.headerPlace,
      `has no name for column ${table.headerOf(unnamed)}, and so that cannot be a habit`,
    );
  // In one month of several, a single habit may have been ticked so far.
  const byName = isAlone ? options.behavior : undefined;
  const isGrid =
    ticked.size > 0 &&
    ticksAreHabits(columns, [...ticked], named, chosen.length > 0, {
      ...options,
      behavior: byName,
    });
  const found = [...chosen, ...(isGrid ? ticked : [])].sort((a, b) => a - b);
  if (found.length === 0) return [new Map<number, HabitColumn>(), columns];

  const byKey = new Map(table.keys.map((key, column) => [key, column]));
  const notesOf = (key: string = ''): number | undefined => {
    const column = byKey.get(`notes${key}`) ?? byKey.get(`note${key}`) ?? byKey.get(`${key}notes`);
    return key === '' || claims[column ?? -1]?.target === 'ignore' ? undefined : column;
  };
  const habits = new Map(
    found.map((column) => [
      column,
      {
        notes: notesOf(table.keys[column]),
        hasAmounts: columns.profile(column).other !== undefined,
      },
    ]),
  );
  const overruled = [
    ...named.filter(
      (column) => claims[column]?.by === 'loose' || columns.profile(column).filled === 0,
    ),
    // A habit's notes are never those of the whole day, even if it has no mark yet.
    ...table.keys.flatMap((key) => notesOf(key) ?? []),
  ];
  const taken = found.map((column): [number, Claim] => [column, { target: 'habit', by: 'layout' }]);
  return [
    habits,
    columns.with([
      ...overruled.map((column): [number, undefined] => [column, undefined]),
      ...taken,
    ]),
  ];
}

function isTicked(columns: SurveyedColumns, column: number): boolean {
  const [header, claim, profile] = [
    columns.table.headers[column],
    columns.claims[column],
    columns.profile(column),
  ];
  if (!header || !holdsOnlyMarks(profile) || !isName(header) || isSummaryHeader(header))
    return false;
  if (!claim) return true;
  // "Journal" or "Reward" can be habits too, but a mood of "ok" is a mood, and an urge of 1 an urge.
  if (claim.by !== 'usual' && claim.by !== 'loose') return false;
  if (![...profile.words].every((word) => CHECKBOX_WORD.test(word))) return false;
  if (claim.target === 'description') return claim.by === 'loose';
  if (claim.target === 'urge') return profile.amounts === 0;
  return ['trigger', 'behavior', 'reward', 'result'].includes(claim.target);
}

/** In the option, `habit` is also a word for the column that names behaviors, if its cells are names. */
function withChosenNames(columns: SurveyedColumns, hasTicks: boolean): SurveyedColumns {
  const [only, ...others] = columns.where((column) => columns.claims[column]?.target === 'habit');
  if (only === undefined || others.length > 0) return columns;
  const holdsWords =
    holdsNames(columns.profile(only)) && !holdsMostly(columns.rows, only, isFigure);
  const namesBehaviors = holdsWords && (!hasTicks || columns.has('done'));
  return namesBehaviors || columns.isFullList
    ? columns.with([[only, { target: 'behavior', by: 'option' }]])
    : columns;
}

/** Or else they are details of a list's rows, such as "Alone". Throws where they could be either. */
function ticksAreHabits(
  columns: SurveyedColumns,
  ticked: number[],
  named: number[],
  hasChosen: boolean,
  options: ImportOptions,
): boolean {
  const { table, claims, rows } = columns;
  if (options.behavior !== undefined)
    return ticked.length > 1 && !columns.has('trigger') && named.length === 0;
  const [names] = named.filter((column) => columns.profile(column).filled > 0);
  const isLogOfUrges = columns.has('trigger') && (columns.has('urge') || columns.has('resisted'));

  if (names === undefined) {
    if (!isLogOfUrges || hasChosen) return true;
    const headers = ticked.slice(0, 20).map((column) => table.headerOf(column));
    throw AmbiguousInput.between(
      headers.map((header) =>
        columnChoice(
          options,
          header,
          'habit',
          `${quoted(header)} is a habit. Leave out the rows without a yes`,
        ),
      ),
      table.headerPlace,
      `has triggers and urges, but no column for behavior. ${advice(options, `Name it with the option behavior or, to keep only the rows with a yes, set columns=${headers[0]}:habit`, 'Name a behavior for all of its rows, or say which column is the habit')}`,
    );
  }
  if (claims[names]?.by !== 'loose' || ticked.length < 2 || columns.has('done') || isLogOfUrges)
    return false;
  if (hasChosen || columns.profile(names).filled * 2 <= rows.length) return true;
  const header = table.headerOf(names);
  throw AmbiguousInput.between(
    [
      columnChoice(options, header, 'behavior', `${quoted(header)} names what was done`),
      columnChoice(options, header, 'ignore', 'The columns of yes and no are habits'),
    ],
    table.headerPlace,
    `could be a list of what ${quoted(header)} names, or a grid of habits${advice(options, `. Set columns=${header}:behavior or columns=${header}:ignore`)}`,
  );
}

/** For a column of a grid that is not read. */
export function adviceOn(columns: SurveyedColumns, column: number, options: ImportOptions): string {
  const [header, profile] = [columns.table.headers[column], columns.profile(column)];
  if (!header || profile.filled === 0 || columns.claims[column]?.target === 'ignore') return '';
  if (profile.text !== undefined && markCount(profile) * 2 >= profile.filled)
    return `, since ${quoted(profile.text)} is neither yes nor no${advice(options, '. The option marks says which it is')}`;
  const { rows } = columns;
  const isMeasured = profile.amounts + markCount(profile) >= profile.filled;
  // As "Swim" and "Bike" under "Exercise", with the other days left empty. Beside triggers, it would name behaviors.
  const isWorded =
    !columns.claims[column] &&
    !columns.has('trigger') &&
    profile.filled < rows.length &&
    holdsMostly(rows, column, (cell) => /^\S+( \S+)?$/.test(cell.slice(0, 100)));
  const couldBeHabit =
    (isMeasured || isWorded) &&
    isName(header) &&
    !isSummaryHeader(header) &&
    !(columns.has('mood') && bareKey(header) === 'level') &&
    !holdsNoDeeds(rows, column);
  if (!couldBeHabit) return '';
  const how = advice(
    options,
    `set columns=${columnChoice(options, header, 'habit', '').value}`,
    'you can say so',
  );
  return `. If it is a habit, ${how}`;
}
