import { type Options, parse, type Parser } from 'csv-parse';
import { expectingAnyWidth } from '../../common/internals/csv-parse.js';
import { MIB } from '../../http/memory/byte-budget.js';

export const MAX_COLUMNS = 16_384;

export const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  max_record_size: MIB,
  // Empty cells do not count toward the size, so a line of commas would grow without end.
  ignore_last_delimiters: MAX_COLUMNS,
};

export function lenientParser(options: Options): Parser {
  return expectingAnyWidth(parse({ ...LENIENT, ...options }));
}
