// The service worker imports this, and has no translations. The words are in error-message.ts.
import type { Schemas } from './types';

/** What a refusal can be put into words from, in any language. */
export type ErrorCodes = Pick<ApiError, 'code' | 'params' | 'problems'>;

/** The server itself said no. `message` and `fields` are in its English. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  readonly params: Schemas['ErrorDto']['params'];
  readonly problems: Schemas['FieldProblemDto'][];
  readonly fields: Partial<Record<string, string[]>>;
  readonly choices: Schemas['ChoiceDto'][];
  readonly cells: Schemas['CellsDto'] | undefined;

  constructor(body: Schemas['ErrorDto']) {
    super(body.message);
    this.status = body.statusCode;
    this.code = body.code;
    this.params = { ...body.params };
    this.problems = body.problems ?? [];
    this.fields = body.errors ?? {};
    this.choices = body.choices ?? [];
    this.cells = body.cells;
  }
}

/** No answer came from the server. What was sent may or may not have been stored. */
export class UnreachableError extends Error {}

/** Something in front of the server answered in its place, most likely with a login page. */
export class InterceptedError extends Error {}

export class TooLargeForProxyError extends Error {}

export class LoginEndedError extends Error {}

export function hasStatus(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}

/** The first factor was right, and the account has a second. */
export function needsCode(error: unknown): boolean {
  return hasStatus(error, 401) && error.fields.code !== undefined;
}
