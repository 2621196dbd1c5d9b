import type { Schemas } from './types';

/** The server itself said no. */
export class ApiError extends Error {
  readonly status: number;
  readonly fields: Partial<Record<string, string[]>>;
  readonly choices: Schemas['ChoiceDto'][];
  readonly cells: Schemas['CellsDto'] | undefined;

  constructor({ statusCode, message, errors = {}, choices = [], cells }: Schemas['ErrorDto']) {
    super(message);
    this.status = statusCode;
    this.fields = errors;
    this.choices = choices;
    this.cells = cells;
  }
}

/** No answer came from the server. What was sent may or may not have been stored. */
export class UnreachableError extends Error {
  constructor() {
    super('The server cannot be reached just now.');
  }
}

/** Something in front of the server answered in its place, most likely with a login page. */
export class InterceptedError extends Error {
  constructor() {
    super('Something between you and the server wants you to sign in. Reload the page.');
  }
}

export class LoginEndedError extends Error {
  constructor() {
    super('Your login has ended.');
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}

/** The first factor was right, and the account has a second. */
export function needsCode(error: unknown): boolean {
  return hasStatus(error, 401) && error.fields.code !== undefined;
}
