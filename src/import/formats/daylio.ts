import { countBy } from '../../common/collections/groups.js';
import { forEachPaced } from '../../common/collections/pace.js';
import { type Mood, MOODS } from '../../database/entities/entry.entity.js';
import { fold } from '../../common/text/fold.js';
import { DateColumn } from '../tables/date-column.js';
import type { Draft, Where } from '../draft.js';
import type { ImportOptions } from '../import-options.js';
import { rowKey } from '../sheets/row-keys.js';
import { type ColumnTarget, usualTargetOf } from '../tables/headers.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { APP_MESSAGES } from './apps.messages.js';
import { addDiaryEntry, plainText } from './daylio-entries.js';
import { readMood } from '../moods.js';

const TARGETS: Record<string, ColumnTarget> = {
  fulldate: 'occurredAt',
  year: 'occurredAt',
  date: 'occurredAt',
  weekday: 'occurredAt',
  time: 'time',
  mood: 'mood',
  activities: 'behavior',
  scales: 'description',
  notetitle: 'description',
  note: 'description',
};
export const DAYLIO_HEADERS = Object.keys(TARGETS);

/** The built-in moods, worst first. Add a language only from an export, or a program that reads one. */
const TRANSLATIONS = [
  ['awful', 'bad', 'meh', 'good', 'rad'],
  ['lausig', 'schlecht', 'ok', 'gut', 'super'],
  ['okropnie', 'źle', 'tak sobie', 'dobrze', 'wspaniale'],
  ['horrible', 'mauvais', 'mouais', 'bien', 'super'],
  ['malissimo', 'male', 'così così', 'bene', 'alla grande'],
  ['terribile', 'male', 'così così', 'buono', 'ottimo'],
].map((words) => new Map(words.map((word, level) => [word, MOODS[level] as Mood])));

/** With a column of triggers, it is its owner's own sheet. */
export function isDaylio({ keys, headers }: Table, { columns }: ImportOptions): boolean {
  const has = (key: string): boolean => keys.includes(key);
  const chosen = [...columns.values()];
  const hasTriggers =
    chosen.includes('trigger') ||
    (chosen.length > 0 && headers.some((header) => usualTargetOf(header) === 'trigger'));
  // Somebody who was asked whether full_date is the date has made it a sheet of their own.
  const isWithoutActivities =
    ['fulldate', 'weekday', 'time'].every(has) &&
    keys.every((key) => DAYLIO_HEADERS.includes(key)) &&
    columns.get('fulldate') !== 'occurredAt';
  const hasDates = has('fulldate') || (has('year') && has('date'));
  return (has('activities') || isWithoutActivities) && has('mood') && hasDates && !hasTriggers;
}

export async function readDaylio(table: Table, draft: Draft): Promise<void> {
  const used = usedColumns(table, draft);
  const column = (key: string): number => used.get(key) ?? -1;
  const activitiesOf = ({ cells }: Row): string[] => activitiesIn(cells[column('activities')]);
  const rows = await table.rows(draft, { entriesIn: (row) => activitiesOf(row).length || 1 });
  table.report(new Map([...used].map(([key, at]) => [at, TARGETS[key] as ColumnTarget])), draft);
  // The oldest layout has only "2017", "7 września" and the weekday.
  const inWords = (cells: string[]): string => {
    const [year = '', date = '', weekday = ''] = ['year', 'date', 'weekday'].map(
      (key) => cells[column(key)],
    );
    return /[月월]/.test(date) ? `${year}年${date}` : `${weekday} ${date} ${year}`;
  };
  const date =
    column('fulldate') === -1
      ? { date: column('date'), dateText: inWords }
      : { date: column('fulldate') };
  const dates = await DateColumn.of(table, rows, { ...date, time: column('time') }, draft);
  const moodWords = languageOf(rows.map(({ cells }) => cells[column('mood')] ?? ''));
  const columnOfField: Record<string, number> = {
    occurredAt: date.date,
    behavior: column('activities'),
    description: column('note'),
    result: column('mood'),
  };

  await forEachPaced(rows, (row) => {
    const where: Where = (field) => table.place(row.number, columnOfField[field]);
    const cell = (key: string): string => row.cells[column(key)] ?? '';
    const time = dates.read(row);
    // Without activities, release 0.2.0 took it for a sheet of moods.
    const inSheet = (field: string): string =>
      cell({ mood: 'mood', description: 'note' }[field] ?? '');
    const entry = {
      time,
      formerKey: table.keys.includes('activities')
        ? undefined
        : rowKey(time, draft.options.behavior ?? '', inSheet, { urge: null, resisted: false }),
      activities: activitiesOf(row),
      texts: [plainText(cell('notetitle')), plainText(cell('note')), cell('scales')],
      ...readMood(cell('mood'), null, draft, moodWords),
    };
    addDiaryEntry(entry, where, draft);
  });
}

/** By Daylio's header. The option can leave a column out, or name one that stands for a missing one. */
function usedColumns(table: Table, draft: Draft): Map<string, number> {
  const used = new Map<string, number>();
  table.keys.forEach((key, column) => {
    const chosen = draft.options.columns.get(key);
    if (chosen === 'ignore') return;
    const standsFor = Object.hasOwn(TARGETS, key)
      ? key
      : DAYLIO_HEADERS.findLast((header) => TARGETS[header] === chosen);
    if (standsFor && !used.has(standsFor)) used.set(standsFor, column);
    if (chosen && standsFor && chosen !== TARGETS[standsFor])
      draft.findings.warn(
        APP_MESSAGES.columnReadAsDaylios({ ...table.placeOfColumn(column), target: chosen }),
      );
  });
  return used;
}

/** One language for the whole file, so that somebody's own mood is not taken for a foreign word. */
function languageOf(moods: string[]): Map<string, Mood> | undefined {
  const counts = [...countBy(moods, (mood) => mood)].map(
    ([mood, count]) => [fold(mood), count] as const,
  );
  const scores = TRANSLATIONS.map((words) =>
    counts.reduce((score, [mood, count]) => score + (words.has(mood) ? count : 0), 0),
  );
  return TRANSLATIONS[scores.indexOf(Math.max(...scores))];
}

function activitiesIn(cell: string = ''): string[] {
  return cell
    .split(/(?:^|\s)\|(?=\s|$)/)
    .map((name) => name.trim())
    .filter(Boolean);
}
