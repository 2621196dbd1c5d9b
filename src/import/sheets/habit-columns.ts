// Which columns of a table are habits. With none, it is a list.
import type { Message } from '../../common/text/messages.js';
import { columnChoice } from '../choices.js';
import type { ImportOptions } from '../import-options.js';
import { questionAt, refusalAt } from '../place.js';
import { bareKey } from '../tables/headers.js';
import { holdsMostly, holdsNoDeeds, isFigure, isName } from '../tables/names.js';
import { type Claim, isSummaryHeader } from './claims.js';
import { LAYOUT_MESSAGES } from './layout.messages.js';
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
    throw refusalAt(
      table.headerPlace,
      LAYOUT_MESSAGES.habitWithoutName({ number: Number(table.headerOf(unnamed)) }),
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
    throw questionAt(
      headers.map((header) =>
        columnChoice(options, header, 'habit', LAYOUT_MESSAGES.columnIsHabit({ header })),
      ),
      table.headerPlace,
      LAYOUT_MESSAGES.urgesWithoutBehavior({ header: headers[0] ?? '' }),
    );
  }
  if (claims[names]?.by !== 'loose' || ticked.length < 2 || columns.has('done') || isLogOfUrges)
    return false;
  if (hasChosen || columns.profile(names).filled * 2 <= rows.length) return true;
  const header = table.headerOf(names);
  throw questionAt(
    [
      columnChoice(options, header, 'behavior', LAYOUT_MESSAGES.columnNamesBehaviors({ header })),
      columnChoice(options, header, 'ignore', LAYOUT_MESSAGES.ticksAreHabits()),
    ],
    table.headerPlace,
    LAYOUT_MESSAGES.listOrGrid({ header }),
  );
}

/** For a column of a grid that is not read. */
export function adviceOn(
  columns: SurveyedColumns,
  column: number,
  options: ImportOptions,
): Message | undefined {
  const [header, profile] = [columns.table.headers[column], columns.profile(column)];
  if (!header || profile.filled === 0 || columns.claims[column]?.target === 'ignore')
    return undefined;
  if (profile.text !== undefined && markCount(profile) * 2 >= profile.filled)
    return LAYOUT_MESSAGES.columnHasUnknownMark({
      ...columns.table.placeOfColumn(column),
      text: profile.text,
    });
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
  if (!couldBeHabit) return undefined;
  const { value } = columnChoice(
    options,
    header,
    'habit',
    LAYOUT_MESSAGES.columnIsHabit({ header }),
  );
  return LAYOUT_MESSAGES.columnMayBeHabit({
    ...columns.table.placeOfColumn(column),
    setting: value,
  });
}
