import { InvalidInput } from '../../../http/errors/errors.js';
import { fold } from '../../../text/fold.js';
import { hashOf } from '../../../text/hash.js';
import type { Draft, Where } from '../draft.js';
import { comparableText } from '../storing/duplicates.js';
import { quoted } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { CSV_COLUMNS, unguardFormula } from '../../own-formats.js';
import { forEachPaced } from '../pace.js';
import { holdsDate, isTimeOfDay, timeWithoutDate } from '../dates/date-cell.js';
import { DateColumn } from '../dates/date-column.js';
import { type ColumnTarget, DAY_HEADER, headerKey, targetOf } from './headers.js';
import { readMood } from './moods.js';
import type { Row, Table } from '../decoding/table.js';

type Columns = Partial<Record<ColumnTarget, number>>;

const ROWS_TO_TELL_BY = 1000;
const YES = /^(y|yes|true|1|x|✓|✔|wahr|vrai|verdadero|verdadeiro|vero|waar|ja|oui|sí)$/;
const NO = /^(|n|no|false|0|-|falsch|faux|falso|onwaar|nein|nee|non)$/;

export function isOwnCsv({ keys }: Table): boolean {
  return CSV_COLUMNS.every((column) => keys.includes(headerKey(column)));
}

/** One row an entry. Text from our own export is taken exactly as it stands. */
export async function readSpreadsheet(table: Table, draft: Draft): Promise<void> {
  const columns = mapColumns(table, draft);
  const rows = await table.rows(draft, { exact: isOwnCsv(table) && !table.isPadded });
  const when = dateColumns(table, rows, columns, draft);
  columns.occurredAt = when.date;
  table.warnOfUnused(Object.values(columns), draft.findings);
  const dates = await DateColumn.of(table, rows, when, draft);

  await forEachPaced(rows, (row) => {
    const where: Where = (field) =>
      table.place(row.number, columns[field as ColumnTarget] ?? columns.mood);
    const cell = (field: ColumnTarget): string =>
      unguardFormula(row.cells[columns[field] ?? -1] ?? '');
    const time = dates.read(row);
    const resisted = fold(cell('resisted').trim());
    if (!YES.test(resisted) && !NO.test(resisted)) {
      draft.findings.problem(
        where('resisted'),
        `must be yes or no, true or false, 1 or 0, or x: ${quoted(resisted)}`,
      );
    }
    const content = draft.content(
      {
        description: cell('description') || null,
        reward: cell('reward') || null,
        ...readMood(cell('mood'), cell('result') || null, draft),
        urge: readUrge(cell('urge').trim()),
        resisted: YES.test(resisted),
      },
      where,
    );
    // The key uses the cells as written, so that importing again with another zone or mood map adds nothing.
    const names = (['trigger', 'behavior', 'mood'] as const).map((field) =>
      fold(cell(field).trim()),
    );
    const texts = (['description', 'reward', 'result'] as const).map((field) =>
      comparableText(cell(field)),
    );
    draft.addEntry({
      trigger: draft.named('trigger', cell('trigger'), where),
      behavior: draft.named('behavior', cell('behavior'), where),
      moment: draft.moment(time, where),
      content,
      importKey: hashOf(
        'row',
        time?.wallClock,
        time?.offset,
        names,
        texts,
        content.urge,
        content.resisted,
      ),
    });
  });
}

function mapColumns(table: Table, { options, findings }: Draft): Columns {
  const columns: Columns = {};
  const listed = `The headers are ${table.headers
    .slice(0, 20)
    .map((header) => quoted(header))
    .join(', ')}`;
  for (const key of options.columns.keys()) {
    if (!table.keys.includes(key))
      findings.problem('columns', `names ${quoted(key)}, which the file does not have. ${listed}`);
  }
  const chosen = new Set(options.columns.values());
  table.headers.forEach((header, column) => {
    const usual = targetOf(header);
    const target =
      options.columns.get(headerKey(header)) ?? (usual && !chosen.has(usual) ? usual : undefined);
    if (!target || target === 'ignore') return;
    const rival = columns[target];
    if (rival !== undefined) {
      findings.problem(
        table.headerPlace,
        `has two columns for ${target}: ${quoted(table.headers[rival] ?? '')} and ${quoted(header)}. Leave one out, with columns=${table.headers[rival]}:ignore or columns=${header}:ignore`,
      );
    }
    columns[target] = column;
  });
  const required = { ...columns };
  required.occurredAt ??= columns.time ?? dayColumn(table, options);
  const missing = (['occurredAt', 'trigger', 'behavior'] as const).filter(
    (field) => required[field] === undefined,
  );
  if (missing.length > 0) {
    findings.problem(
      table.headerPlace,
      `has no column for ${missing.join(', ')}. ${listed}. Add one to the file, or map a header with columns=Header:${missing[0]}. From Daylio send the CSV export, and from Loop the whole zip`,
    );
  }
  findings.throwIfProblems();
  return columns;
}

function dayColumn({ keys }: Table, options: ImportOptions): number | undefined {
  return keys.includes(DAY_HEADER) && !options.columns.has(DAY_HEADER)
    ? keys.indexOf(DAY_HEADER)
    : undefined;
}

/** Without a date column, the dates are under "Time" or else under "Day", which is often a weekday. */
function dateColumns(
  table: Table,
  rows: Row[],
  { occurredAt, time }: Columns,
  { options }: Draft,
): { date: number; time?: number } {
  if (occurredAt !== undefined) return { date: occurredAt, time };
  const day = dayColumn(table, options);
  if (time === undefined) return { date: day ?? 0 };
  const filled = rows.filter(({ cells }) => cells[time]);
  const [first] = filled;
  const holdsDates = filled.slice(0, ROWS_TO_TELL_BY).some(({ cells }) => holdsDate(cells[time]));
  if (holdsDates) return { date: time };
  if (day !== undefined && rows.some(({ cells }) => /\d/.test(cells[day] ?? '')))
    return { date: day, time };
  // Refused here, because 10.05.22 would pass for a date.
  if (first && isTimeOfDay(first.cells[time])) {
    throw InvalidInput.at(table.place(first.number, time), timeWithoutDate(first.cells[time]));
  }
  return { date: time };
}

/** What it cannot read comes back unchanged, for the field's own rule to refuse. */
function readUrge(text: string): unknown {
  if (text === '') return null;
  // Not 1,000 or 1.000, which could be a thousand.
  const number = /^'?\+?(\d+(?:[.,]\d\d?)?|\d[.,]?\d*e[+-]?\d+)(?: ?\/ ?10)?$/i.exec(
    text.normalize('NFKC'),
  )?.[1];
  return number === undefined ? text : Number(number.replace(',', '.'));
}
