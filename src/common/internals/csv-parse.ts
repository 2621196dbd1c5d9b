import type { Parser } from 'csv-parse';

interface ParserInternals {
  state: { record: unknown[]; expectedRecordLength: number };
  __onRecord: (push: unknown) => unknown;
}

/**
 * Even when relaxed, csv-parse builds an Error for each row that is not as wide as the first. That is
 * slow when the first is a title, and no option stops it. So this sets the expected width before each row.
 */
export function expectingAnyWidth(parser: Parser): Parser {
  const { api } = parser as unknown as { api: ParserInternals };
  const finishRecord = api.__onRecord;
  api.__onRecord = (push): unknown => {
    api.state.expectedRecordLength = api.state.record.length;
    return finishRecord.call(api, push);
  };
  return parser;
}
