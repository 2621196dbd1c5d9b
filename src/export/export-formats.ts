import { stringify } from 'csv-stringify/sync';
import type { ObjectLiteral } from 'typeorm';
import { pick } from '../common/collections/pick.js';
import type { Viewer } from '../http/viewer.js';
import {
  CSV_COLUMNS,
  guardFormula,
  JSON_FIELDS,
  JSON_FORMAT,
  JSON_LISTS,
  JSON_VERSION,
  type JsonList,
} from '../common/own-formats.js';

type Pages = AsyncIterable<ObjectLiteral[]>;

export async function* jsonChunks(
  user: Viewer,
  lists: Record<JsonList, Pages>,
): AsyncGenerator<string> {
  const settings = JSON.stringify(user, [...JSON_FIELDS.settings]);
  yield `{"format":"${JSON_FORMAT}","version":${JSON_VERSION},\n"settings":${settings}`;
  for (const name of JSON_LISTS) {
    yield `,\n"${name}":[`;
    let separator = '\n';
    for await (const rows of lists[name]) {
      yield separator + rows.map((row) => JSON.stringify(pick(row, JSON_FIELDS[name]))).join(',\n');
      separator = ',\n';
    }
    yield '\n]';
  }
  yield '}\n';
}

export async function* csvChunks(entries: Pages): AsyncGenerator<string> {
  // Without the byte-order mark Excel would not read it as UTF-8.
  yield `\uFEFF${CSV_COLUMNS.join(',')}\r\n`;
  for await (const rows of entries) {
    // A spreadsheet cannot tell empty text from none, so both are an empty cell.
    const cells = rows.map((row) =>
      CSV_COLUMNS.map((column): unknown => (row[column] === '' ? null : row[column])),
    );
    yield stringify(cells, {
      record_delimiter: 'windows',
      // Also where a comma would not ask for it: some spreadsheets split at semicolons.
      quoted_string: true,
      cast: { string: guardFormula, boolean: String },
    });
  }
}
