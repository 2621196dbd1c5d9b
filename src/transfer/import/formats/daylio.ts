import { fold } from '../../../text/fold.js';
import { hashOf } from '../../../text/hash.js';
import type { Draft, Where } from '../draft.js';
import { forEachPaced } from '../pace.js';
import { DateColumn } from '../dates/date-column.js';
import { readMood } from './moods.js';
import type { Row, Table } from '../decoding/table.js';

export const DAYLIO_TRIGGER = 'Daylio';

export const DAYLIO_HEADERS = [
  'fulldate',
  'year',
  'date',
  'weekday',
  'time',
  'mood',
  'activities',
  'scales',
  'notetitle',
  'note',
];

const ENTITIES: Record<string, string> = { nbsp: ' ', amp: '&', lt: '<', gt: '>', quot: '"' };

export function isDaylio({ keys }: Table): boolean {
  const has = (key: string): boolean => keys.includes(key);
  return has('activities') && has('mood') && (has('fulldate') || (has('year') && has('date')));
}

/** Each activity of a row becomes an entry. The row's text goes with the first. */
export async function readDaylio(table: Table, draft: Draft): Promise<void> {
  const column = (key: string): number => table.keys.indexOf(key);
  const activitiesOf = ({ cells }: Row): string[] => activitiesIn(cells[column('activities')]);
  const rows = await table.rows(draft, { entriesIn: (row) => activitiesOf(row).length });
  table.warnOfUnused(DAYLIO_HEADERS.map(column), draft.findings);
  // The oldest layout has only "2017", "7 września" and the weekday.
  const inWords = (cells: string[]): string => {
    const [year, date = '', weekday] = ['year', 'date', 'weekday'].map((key) => cells[column(key)]);
    return /[月월]/.test(date) ? `${year}年${date}` : `${weekday ?? ''} ${date} ${year}`;
  };
  const date =
    column('fulldate') === -1
      ? { date: column('date'), dateText: inWords }
      : { date: column('fulldate') };
  const dates = await DateColumn.of(table, rows, { ...date, time: column('time') }, draft);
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
    const moment = draft.moment(time, where);
    const text = [plainText(cell('notetitle')), plainText(cell('note')), cell('scales')]
      .filter(Boolean)
      .join('\n\n');
    const first = draft.content(
      { ...readMood(cell('mood'), null, draft), description: text || null },
      where,
    );

    activitiesOf(row).forEach((activity, index) => {
      draft.addEntry({
        trigger: draft.placeholder(DAYLIO_TRIGGER, where),
        behavior: draft.named('behavior', activity, where),
        moment,
        content: index === 0 ? first : { ...first, description: null },
        importKey: hashOf('daylio', time?.wallClock, fold(activity)),
      });
    });
  });
}

function activitiesIn(cell: string = ''): string[] {
  const names = cell
    .split(/(?:^|\s)\|(?=\s|$)/)
    .map((name) => name.trim())
    .filter(Boolean);
  return names.length > 0 ? names : ['Mood check-in'];
}

/** Only the tags that Daylio's editor writes: any other "<" is the person's own. */
function plainText(note: string): string {
  return note
    .replace(/<br ?\/?>|<[ou]l>|<\/(?:p|li)>/gi, '\n')
    .replace(/<li>/gi, '- ')
    .replace(/<\/?(?:b|i|u|s|p|ul|ol|em|strong|strike)>/gi, '')
    .replace(/&(nbsp|amp|lt|gt|quot);/g, (entity, name: string) => ENTITIES[name] ?? entity)
    .trim();
}
