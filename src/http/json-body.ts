import {
  BadRequestException,
  Body,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  PayloadTooLargeException,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import type { Request } from 'express';
import getRawBody from 'raw-body';
import type { Observable } from 'rxjs';
import { requestOf } from './viewer.js';

export const MIB = 1024 * 1024;
export const MAX_JSON_DEPTH = 20;

const BODY_LIMIT = Symbol('body limit');

/** `@Body()`, for a route that requires JSON of at most this many bytes. */
export function JsonBody(limit: number = MIB): ParameterDecorator {
  return (controller, method, index): void => {
    Body()(controller, method, index);
    Reflect.defineMetadata(BODY_LIMIT, limit, Reflect.get(controller, method ?? '') as object);
  };
}

export function bodyLimitOf(handler: object): number | undefined {
  return Reflect.getMetadata(BODY_LIMIT, handler) as number | undefined;
}

/** An interceptor and not middleware, so that no body is read before the guards have passed it. */
@Injectable()
export class JsonBodyInterceptor implements NestInterceptor {
  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const limit = bodyLimitOf(context.getHandler());
    const request = requestOf(context);
    if (limit !== undefined) request.body = parse(await read(request, limit));
    return next.handle();
  }
}

export function refuseCompressedBody(request: Request): void {
  if ((request.get('Content-Encoding') ?? 'identity') !== 'identity') {
    throw new UnsupportedMediaTypeException('The body must be sent without a Content-Encoding');
  }
}

async function read(request: Request, limit: number): Promise<Buffer> {
  const length = request.get('Content-Length');
  if (!Number(length) && !request.get('Transfer-Encoding')) {
    throw new BadRequestException('The request needs a JSON body');
  }
  const otherCharset = /charset=(?!"?utf-?8\b)/i.test(request.get('Content-Type') ?? '');
  if (!request.is(['json', '+json']) || otherCharset) {
    throw new UnsupportedMediaTypeException('Content-Type must be application/json, in UTF-8');
  }
  refuseCompressedBody(request);
  try {
    return await getRawBody(request, { limit, length });
  } catch (error) {
    throw (error as getRawBody.RawBodyError).type === 'entity.too.large'
      ? new PayloadTooLargeException(`The body must be at most ${limit / MIB} MiB`)
      : new BadRequestException('The body was cut short');
  }
}

function parse(bytes: Buffer): unknown {
  if (isTooDeep(bytes)) {
    throw new BadRequestException(`The body is nested more than ${MAX_JSON_DEPTH} deep`);
  }
  try {
    // Fatal, or a wrong encoding would be stored as replacement characters.
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    const encoding = error instanceof SyntaxError ? 'JSON' : 'UTF-8';
    throw new BadRequestException(`The body is not valid ${encoding}`);
  }
}

const [QUOTE, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\[]{}');

// Counts brackets before parsing, so that nothing is built for a body that will be refused.
function isTooDeep(json: Buffer): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const byte = json[index];
    if (byte === QUOTE) inString = !inString;
    else if (inString) index += byte === BACKSLASH ? 1 : 0;
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--;
    else if ((byte === OPEN_ARRAY || byte === OPEN_OBJECT) && ++depth > MAX_JSON_DEPTH) return true;
  }
  return false;
}
