import {
  ConflictException,
  HttpException,
  NotFoundException,
  UnauthorizedException,
  UnprocessableEntityException,
} from '@nestjs/common';
import { append } from '../../common/collections/groups.js';
import { pluck } from '../../common/collections/pick.js';
import type { Message } from '../../common/text/messages.js';
import { failureOf } from '../../database/failures.js';
import type { CellsDto } from './cells.dto.js';
import type { ErrorDto } from './error.dto.js';
import { ERROR_MESSAGES } from './error.messages.js';

/** More than all the known fields of a full batch. */
const MAX_LISTED_FIELDS = 20_000;
const FIELDS_IN_MESSAGE = 5;

/** Collects every bad field of a request, so that one answer can list them all. */
export class FieldErrors {
  readonly byPath = new Map<string, Message[]>();

  get size(): number {
    return this.byPath.size;
  }

  add(path: string, problem: Message): this {
    append(this.byPath, path, problem);
    if (this.size >= MAX_LISTED_FIELDS) this.throwIfAny();
    return this;
  }

  /** As an answer lists them: the English texts by path, and the same with their codes. */
  toAnswer(): Pick<ErrorDto, 'errors' | 'problems'> {
    const paths = [...this.byPath];
    return {
      errors: Object.fromEntries(paths.map(([path, all]) => [path, pluck(all, 'message')])),
      problems: paths.flatMap(([field, all]) => all.map((problem) => ({ field, ...problem }))),
    };
  }

  throwIfAny(): void {
    if (this.size > 0) throw new InvalidInput(this);
  }
}

export class InvalidInput extends UnprocessableEntityException {
  /** Of a file's table, if that is what is wrong. */
  cells?: CellsDto;

  constructor(readonly fieldErrors: FieldErrors) {
    const { byPath } = fieldErrors;
    const sentences = [...byPath]
      .slice(0, FIELDS_IN_MESSAGE)
      .map(([path, messages]) => `${path} ${messages.map(({ message }) => message).join(', ')}`);
    const more = byPath.size - sentences.length;
    const message = sentences.join('; ') + (more > 0 ? `; and ${more} more` : '');
    super({ code: 'invalidInput', params: {}, message } satisfies Message);
  }

  static at(path: string, message: Message): InvalidInput {
    return new InvalidInput(new FieldErrors().add(path, message));
  }
}

/** A query parameter with which the same request would get further. */
export interface Choice extends Omit<Message, 'message'> {
  option: string;
  value: string;
  label: string;
}

/** Input that could mean several things, with an answer for each that a page can offer. */
export class AmbiguousInput extends InvalidInput {
  constructor(
    fieldErrors: FieldErrors,
    readonly choices: Choice[],
  ) {
    super(fieldErrors);
  }

  static between(choices: Choice[], path: string, message: Message): AmbiguousInput {
    return new AmbiguousInput(new FieldErrors().add(path, message), choices);
  }
}

/** From the validation pipe, with what it could make of the body. */
export class InvalidBody extends InvalidInput {
  constructor(
    fieldErrors: FieldErrors,
    readonly goodFields: object,
  ) {
    super(fieldErrors);
  }
}

/** A password or code that is missing or wrong. `errors` lets a client tell it from an expired token. */
export class NotProven extends UnauthorizedException {
  readonly fieldErrors: FieldErrors;

  constructor(field: string, problem: Message) {
    super({ ...problem, message: `${field} ${problem.message}` });
    this.fieldErrors = new FieldErrors().add(field, problem);
  }
}

export class RetryLater extends HttpException {
  readonly seconds: number;

  constructor(status: 429 | 503, message: Message, waitMs: number) {
    super(message, status);
    this.seconds = Math.max(1, Math.ceil(waitMs / 1000));
  }
}

type UniqueField = 'name' | 'username';

class NameTaken extends ConflictException {
  readonly fieldErrors: FieldErrors;

  constructor(field: UniqueField) {
    super(ERROR_MESSAGES[`${field}Taken`]());
    this.fieldErrors = new FieldErrors().add(field, ERROR_MESSAGES.alreadyTaken());
  }
}

/** Leaves uniqueness to the index: a check beforehand could pass for two requests at once. */
export async function withUnique<T>(field: UniqueField, write: Promise<T>): Promise<T> {
  try {
    return await write;
  } catch (error) {
    throw failureOf(error) === 'duplicate' ? new NameTaken(field) : error;
  }
}

const NO_SUCH = {
  trigger: ERROR_MESSAGES.noSuchTrigger,
  behavior: ERROR_MESSAGES.noSuchBehavior,
  entry: ERROR_MESSAGES.noSuchEntry,
  reminder: ERROR_MESSAGES.noSuchReminder,
  channel: ERROR_MESSAGES.noSuchChannel,
  import: ERROR_MESSAGES.noSuchImport,
  login: ERROR_MESSAGES.noSuchLogin,
  token: ERROR_MESSAGES.noSuchToken,
  trashItem: ERROR_MESSAGES.noSuchTrashItem,
  record: ERROR_MESSAGES.noSuchRecord,
};

/** The same words for someone else's record as for one that never existed. */
export function noSuch(record: keyof typeof NO_SUCH): NotFoundException {
  return new NotFoundException(NO_SUCH[record]());
}

export function stillHasEntries(count: number): ConflictException {
  return new ConflictException(ERROR_MESSAGES.stillHasEntries({ count }));
}
