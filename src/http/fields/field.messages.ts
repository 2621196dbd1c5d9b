import { defineMessages } from '../../common/text/messages.js';

/** What can be wrong with any field. Each text follows the field's name. */
export const FIELD_MESSAGES = defineMessages({
  required: () => 'is required',
  notNullable: () => 'must not be null',
  notOneOf: ({ values }: { values: string[] }) => `must be one of ${values.join(', ')}`,
  notBoolean: () => 'must be true or false',
  notWholeNumberInRange: ({ min, max }: { min: number; max: number }) =>
    `must be a whole number from ${min} to ${max}`,
  notNumberInRange: ({ min, max }: { min: number; max: number }) =>
    `must be a number from ${min} to ${max}, with at most three decimals`,
  notString: () => 'must be a string',
  hasNul: () => 'must not contain the NUL character',
  hasLoneSurrogate: () => 'must not contain a lone surrogate',
  tooLong: ({ max }: { max: number }) => `must be at most ${max} characters long`,
  tooShort: ({ min }: { min: number }) => `must be at least ${min} characters long`,
  empty: () => 'must not be empty',
  notUuid: () => 'must be a UUID',
  notDate: () => 'must be a real date, written YYYY-MM-DD',
  notMoment: () => 'must be a real date or time, such as 2026-03-01 or 2026-03-01T23:30:00-05:00',
  notTimeZone: () => 'must be an IANA time zone, such as Europe/London',
  notLanguageTag: () => 'must be a BCP 47 language tag, such as de or zh-Hans',
  notObject: () => 'must be an object',
  notValid: () => 'is not valid',
  givenTooOften: ({ max }: { max: number }) => `must be given at most ${max} times`,
  requiredUnless: ({ other }: { other: string }) => `is required, unless ${other} is given`,
  givenTogetherWith: ({ other }: { other: string }) => `must not be given together with ${other}`,
  laterThanTo: () => 'must not be later than to',
  notJsonObject: () => 'must be a JSON object',
  givenTwice: () => 'must be given only once',
  readOnly: () => 'is read-only',
  unknownField: () => 'is not a known field',
  unknownParameter: () => 'is not a known query parameter',
  unknownPath: ({ path }: { path: string }) => `has an unknown path: "${path}"`,
});
