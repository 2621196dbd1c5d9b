import { defineMessages } from '../common/text/messages.js';

export const HTTP_MESSAGES = defineMessages({
  notSignedIn: () => 'A valid bearer token is required',
  notPageCursor: () => 'is not one from links.next of this list',
  changedMeanwhile: () => 'It has changed since that ETag, so nothing was stored. Read it again',
  tooManyLargeRequests: () =>
    'Too many large requests are under way. Nothing was stored; try again.',
  noSuchRoute: ({ docsPath }: { docsPath: string }) =>
    `There is nothing here. The docs are at ${docsPath}`,
  methodNotAllowed: ({ method, allowed }: { method: string; allowed: string[] }) =>
    `${method} is not allowed here, only ${allowed.join(', ')}`,
  bodyCompressed: () => 'The body must be sent without a Content-Encoding',
  bodyMissing: () => 'The request needs a JSON body',
  bodyOfOtherType: () => 'Content-Type must be application/json, in UTF-8',
  bodyCutShort: () => 'The body was cut short',
  bodyTooLarge: ({ mebibytes }: { mebibytes: number }) =>
    `The body must be at most ${mebibytes} MiB`,
  bodyNotJson: () => 'The body is not valid JSON',
  bodyNotUtf8: () => 'The body is not valid UTF-8',
  bodyTooDeep: ({ max }: { max: number }) => `The body is nested more than ${max} deep`,
  tooManyValues: ({ max }: { max: number }) => `must hold at most ${max} values. Send it in parts`,
  tooManyFields: ({ max }: { max: number }) => `must hold no object with over ${max} fields`,
});
