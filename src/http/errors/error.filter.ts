import { STATUS_CODES } from 'node:http';
import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  Logger,
} from '@nestjs/common';
import type { Response } from 'express';
import type { Message } from '../../common/text/messages.js';
import { type Failure, failureOf } from '../../database/failures.js';
import { AmbiguousInput, type FieldErrors, InvalidInput, RetryLater } from './errors.js';
import { ERROR_MESSAGES } from './error.messages.js';

const OUTAGES: Partial<Record<Failure, Message>> = {
  unreachable: ERROR_MESSAGES.databaseUnreachable(),
  'read-only': ERROR_MESSAGES.databaseReadOnly(),
  full: ERROR_MESSAGES.diskFull(),
  busy: ERROR_MESSAGES.databaseBusy(),
  conflict: ERROR_MESSAGES.databaseBusy(),
};

@Catch()
export class ErrorFilter implements ExceptionFilter {
  private readonly logger = new Logger('HTTP');

  catch(thrown: unknown, host: ArgumentsHost): void {
    this.answer(thrown, host.switchToHttp().getResponse<Response>());
  }

  answer(thrown: unknown, response: Response): void {
    const error = toHttpException(thrown);
    const statusCode = error.getStatus();
    if (statusCode >= 500) {
      this.logger.error('request failed', thrown, { requestId: response.get('X-Request-Id') });
    }
    if (response.headersSent) {
      // A download that stops must not look complete.
      response.destroy();
      return;
    }
    // A client that is still sending may not read the answer until it has finished.
    response.req.resume();
    for (const header of ['Content-Type', 'Content-Disposition', 'Content-Encoding'])
      response.removeHeader(header);
    if (error instanceof RetryLater) response.set('Retry-After', String(error.seconds));
    if (statusCode === 401) response.set('WWW-Authenticate', 'Bearer');
    response.status(statusCode).json({
      statusCode,
      error: STATUS_CODES[statusCode],
      message: error.message,
      ...codeOf(error),
      ...('fieldErrors' in error && (error.fieldErrors as FieldErrors).toAnswer()),
      choices: error instanceof AmbiguousInput && error.choices[0] ? error.choices : undefined,
      cells: error instanceof InvalidInput ? error.cells : undefined,
    });
  }
}

/** Ours are made from a `Message`. Those of Nest and Express have only their status. */
function codeOf(error: HttpException): Pick<Message, 'code' | 'params'> {
  const { code = 'requestFailed', params = {} } = Object(error.getResponse()) as Partial<Message>;
  return { code, params };
}

function toHttpException(thrown: unknown): HttpException {
  if (thrown instanceof HttpException) return thrown;
  const failure = failureOf(thrown);
  const outage = failure && OUTAGES[failure];
  if (outage) return new RetryLater(503, outage, 5000);
  // Express's own refusals, such as a bad Range on a Swagger UI file. Their messages hold paths.
  const { status = 500 } = Object(thrown) as { status?: number };
  if (status >= 400 && status < 500) return new HttpException(STATUS_CODES[status] ?? '', status);
  return new HttpException(ERROR_MESSAGES.serverFault(), 500);
}
