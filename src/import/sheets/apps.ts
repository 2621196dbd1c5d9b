import { FIRST_CSV_COLUMNS } from '../../common/own-formats.js';
import type { Message } from '../../common/text/messages.js';
import type { ImportFormat } from '../import-report.dto.js';
import { type ColumnTarget, headerKey } from '../tables/headers.js';
import { isBlank, type Mark, type MarkReader } from '../tables/marks.js';
import type { Table } from '../tables/table.js';
import { MARK_MESSAGES } from './marks.messages.js';

/** An app whose export is an ordinary list or grid, once its headers and marks are known. */
export interface App {
  format: ImportFormat;
  /** By header key. */
  columns?: Record<string, ColumnTarget>;
  /** Given a folded word. */
  marks?: MarkReader;
  /** What had to be assumed of every such file. */
  warning?: Message;
}

const HOME_MADE: App = { format: 'spreadsheet' };

const HABITBULL: App = {
  format: 'habitbull',
  columns: {
    habitname: 'behavior',
    habitdescription: 'behaviorDescription',
    calendardate: 'occurredAt',
    value: 'done',
    commenttext: 'description',
  },
};

const STREAKS: App = {
  format: 'streaks',
  columns: { title: 'behavior', entrydate: 'occurredAt', entrytype: 'done' },
  marks: (word) => {
    if (word.startsWith('completed_')) return 'yes';
    return word.startsWith('skipped_') ? 'skip' : 'no';
  },
};

const COLOURS = new Map<string, Mark>([
  ['green', 'yes'],
  ['red', 'no'],
  ['blue', 'skip'],
  ['skip', 'skip'],
]);

const WAY_OF_LIFE: App = {
  format: 'way-of-life',
  marks: (word) => COLOURS.get(word),
  warning: MARK_MESSAGES.greenReadAsDone(),
};

export function appOf({ keys, sample }: Table): App {
  const hasAll = (...headers: string[]): boolean =>
    headers.every((header) => keys.includes(header));
  if (hasAll('habitname', 'calendardate', 'value')) return HABITBULL;
  if (hasAll('taskid', 'title', 'entrytype', 'entrydate')) return STREAKS;

  const habitCells = sample.flatMap(({ cells }) =>
    cells.filter(
      (cell, column) => column > 0 && !keys[column]?.startsWith('notes') && !isBlank(cell),
    ),
  );
  const hasNotes = keys[2] === `notes${keys[1]}`;
  const isInColours =
    habitCells.length > 0 && habitCells.every((cell) => /^(Green|Red|Blue)$/.test(cell));
  return keys[0] === 'date' && (isInColours || (hasNotes && habitCells.length === 0))
    ? WAY_OF_LIFE
    : HOME_MADE;
}

export function isOwnCsv({ keys }: Table): boolean {
  return FIRST_CSV_COLUMNS.every((column) => keys.includes(headerKey(column)));
}

/** A program wrote it, and no person. */
export function isExport(table: Table, app: App): boolean {
  return app.columns !== undefined || isOwnCsv(table);
}
