import type { Message } from '../common/text/messages.js';
import { AmbiguousInput, type Choice, InvalidInput } from '../http/errors/errors.js';
import { quoted, shortParams } from './wording.js';

/** Where something stands in an upload, as its messages have it in their params. Empty for the whole file. */
export interface Place {
  sheet?: string;
  /** Inside a zip. */
  file?: string;
  row?: number;
  /** Its header, or else its number. */
  column?: string;
  /** The habit that a row is about, where the dates run along the header. */
  rowName?: string;
  line?: number;
  /** In JSON, such as `entries.3.mood`. */
  path?: string;
  /** For a value that came from an option, and not from the file. */
  option?: string;
}

/** As a key of `errors`, and inside a warning. */
export function nameOfPlace({ sheet, file, row, column, line, path, option }: Place): string {
  const parts = [
    sheet ?? file ?? path ?? option,
    row !== undefined && `row ${row}`,
    line !== undefined && `line ${line}`,
    column && `column ${quoted(column)}`,
  ];
  return parts.filter(Boolean).join(', ') || 'file';
}

/** To begin a warning about a whole column. */
export function nameOfColumn({ sheet, file, column = '', rowName }: Place): string {
  const name = rowName === undefined ? `Column ${quoted(column)}` : `Row ${quoted(rowName)}`;
  const table = sheet ?? file;
  return table ? `${name} of ${table}` : name;
}

/** A problem as `FieldErrors` takes it, with its place among its params. */
export function placed(place: Place, problem: Message): [field: string, problem: Message] {
  const params = { ...problem.params, ...shortParams({ ...place }) };
  return [nameOfPlace(place), { ...problem, params }];
}

export function refusalAt(place: Place, problem: Message): InvalidInput {
  return InvalidInput.at(...placed(place, problem));
}

export function questionAt(choices: Choice[], place: Place, problem: Message): AmbiguousInput {
  return AmbiguousInput.between(choices, ...placed(place, problem));
}
