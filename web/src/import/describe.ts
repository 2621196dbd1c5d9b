// What the server says about a file, in the app's own words.
import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg, t } from '@lingui/core/macro';
import { type Coded, sentenceOf } from '../api/sentence-of';
import type { Schemas } from '../api/types';
import { isolated, lineOf, quoted } from '../text/sentences';
import { formatDay, formatDayAndTime } from '../time/format';
import { SENTENCES } from './sentences/all-sentences';

/** For a problem that is with no part of the file, but with what was typed under Options. */
const OPTION_LABELS: Partial<Record<string, MessageDescriptor>> = {
  range: msg`Range of cells to read`,
  marks: msg`Marks`,
  moods: msg`Moods`,
  timeZone: msg`Time zone of the file`,
  trigger: msg`Trigger for rows that have none`,
  behavior: msg`Behavior for rows that have none`,
};

/** The sentence after its place. Undefined for a code that has none, such as one from a later release. */
export function describe({ code, params }: Coded): string | undefined {
  const sentence = sentenceOf({ code, params: withDatesInWords(params) }, SENTENCES);
  return sentence && labelled(placeIn(params), sentence);
}

export function describeProblem(problem: Schemas['FieldProblemDto']): string {
  const sentence = describe(problem);
  if (!sentence) return `${problem.field} ${problem.message}`;
  const label = OPTION_LABELS[problem.field];
  return label ? labelled(i18n._(label), sentence) : sentence;
}

export function describeLeftOut({
  sheet,
  row,
  code,
  params,
  reason,
}: Schemas['LeftOutRowDto']): string {
  const place = placeIn(sheet ? { sheet, row } : { row });
  return labelled(place, describe({ code, params }) ?? reason);
}

function labelled(place: string, sentence: string): string {
  if (!place) return sentence;
  return t({
    message: `${place}: ${sentence}`,
    comment: 'A place in a file, such as “Row 3”, and a whole sentence about it.',
  });
}

/** Empty if the params name none. */
function placeIn(params: Coded['params']): string {
  const { sheet, file, path } = params;
  const labels = [
    sheet && sheetLabel(quoted(String(sheet))),
    file && isolated(String(file)),
    path && isolated(String(path)),
    positionIn(params),
  ];
  return lineOf(labels);
}

function sheetLabel(sheet: string): string {
  return t`Sheet ${sheet}`;
}

function positionIn(params: Coded['params']): string | undefined {
  const row = params.row as number | undefined;
  const rowName = typeof params.rowName === 'string' ? quoted(params.rowName) : undefined;
  const column = typeof params.column === 'string' ? quoted(params.column) : undefined;
  const line = params.line as number | undefined;
  if (rowName) return column ? t`Row ${rowName}, column ${column}` : t`Row ${rowName}`;
  if (row && column) return t`Row ${row}, column ${column}`;
  if (row) return t`Row ${row}`;
  if (column) return t`Column ${column}`;
  return line ? t`Line ${line}` : undefined;
}

/** A month comes as its number, with the year or the day if the file has those. */
function withDatesInWords(params: Coded['params']): Coded['params'] {
  const { month, year, dayOfMonth, occurredAt } = params;
  if (typeof occurredAt === 'string')
    return { ...params, occurredAt: formatDayAndTime(occurredAt) };
  if (typeof month !== 'number') return params;
  // 2000 has a 29th of February.
  const day = new Date(Date.UTC(Number(year ?? 2000), month - 1, Number(dayOfMonth ?? 1)));
  const inWords = formatDay(day.toISOString().slice(0, 10), {
    year: year ? 'numeric' : undefined,
    month: 'long',
    day: dayOfMonth ? 'numeric' : undefined,
  });
  return { ...params, month: inWords };
}
