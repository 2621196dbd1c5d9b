import { type Options, parse, type Parser } from 'csv-parse';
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

interface ParserInternals {
  state: { record: unknown[]; expectedRecordLength: number };
  __onRecord: (push: unknown) => unknown;
}

export function lenientParser(options: Options): Parser {
  const parser = parse({ ...LENIENT, ...options });
  // Even when relaxed, csv-parse builds an Error for each row that is not as wide as the first.
  // That is slow when the first is a title, and no option stops it. So this sets the expected width
  // before each row, through internals, which is why package.json pins the exact version.
  const { api } = parser as unknown as { api: ParserInternals };
  const finishRecord = api.__onRecord;
  api.__onRecord = (push): unknown => {
    api.state.expectedRecordLength = api.state.record.length;
    return finishRecord.call(api, push);
  };
  return parser;
}
