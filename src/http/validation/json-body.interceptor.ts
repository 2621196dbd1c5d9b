import {
  BadRequestException,
  Body,
  type CallHandler,
  type ExecutionContext,
  HttpException,
  Injectable,
  type NestInterceptor,
  PayloadTooLargeException,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import type { Request } from 'express';
import { finalize, type Observable } from 'rxjs';
import { InvalidInput } from '../errors/errors.js';
import { BodyBudgets, BodyRoom } from '../memory/body-room.js';
import { MIB } from '../memory/byte-budget.js';
import { requestOf } from '../viewer.js';

export const MAX_JSON_DEPTH = 20;

/** Four times what a full batch has. Parsed, a megabyte of `{},` would take twenty. */
const MAX_JSON_VALUES = 50_000;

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
  private readonly budgets = new BodyBudgets();

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const limit = bodyLimitOf(context.getHandler());
    if (limit === undefined) return next.handle();
    const request = requestOf(context);
    const room = new BodyRoom(this.budgets, request);
    const forget = (): void => {
      // Nest keeps a connection's first request until the connection closes.
      request.body = undefined;
      room.release();
    };
    try {
      request.body = parse(await read(request, limit, room));
    } catch (error) {
      forget();
      throw error;
    }
    // When the handler is done, even if the client has left before that.
    return next.handle().pipe(finalize(forget));
  }
}

export function refuseCompressedBody(request: Request): void {
  if ((request.get('Content-Encoding') ?? 'identity') !== 'identity') {
    throw new UnsupportedMediaTypeException('The body must be sent without a Content-Encoding');
  }
}

function checkHeaders(request: Request): void {
  if (!Number(request.get('Content-Length')) && !request.get('Transfer-Encoding')) {
    throw new BadRequestException('The request needs a JSON body');
  }
  const otherCharset = /charset=(?!"?utf-?8\b)/i.test(request.get('Content-Type') ?? '');
  if (!request.is(['json', '+json']) || otherCharset) {
    throw new UnsupportedMediaTypeException('Content-Type must be application/json, in UTF-8');
  }
  refuseCompressedBody(request);
}

async function read(request: Request, limit: number, room: BodyRoom): Promise<Buffer> {
  checkHeaders(request);
  const announced = Number(request.get('Content-Length') ?? 0);
  const makeRoom = async (size: number): Promise<void> => {
    if (size > limit)
      throw new PayloadTooLargeException(`The body must be at most ${limit / MIB} MiB`);
    await room.growTo(size, announced || limit);
  };
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    await makeRoom(announced);
    // Destroying a request would close its connection before the refusal is sent.
    for await (const chunk of request.iterator({
      destroyOnReturn: false,
    }) as AsyncIterable<Buffer>) {
      await makeRoom((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof HttpException
      ? error
      : new BadRequestException('The body was cut short');
  }
  room.stopWatching();
  return Buffer.concat(chunks);
}

function parse(bytes: Buffer): unknown {
  refuseIfTooComplex(bytes);
  try {
    // Fatal, or a wrong encoding would be stored as replacement characters.
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    const encoding = error instanceof SyntaxError ? 'JSON' : 'UTF-8';
    throw new BadRequestException(`The body is not valid ${encoding}`);
  }
}

const [QUOTE, BACKSLASH, COMMA, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,[]{}');

// Counts brackets and commas before parsing, so that nothing is built for a body that is refused.
function refuseIfTooComplex(json: Buffer): void {
  let depth = 0;
  let values = 0;
  let inString = false;
  for (let index = 0; index < json.length; index++) {
    const byte = json[index];
    if (byte === QUOTE) inString = !inString;
    else if (inString) index += byte === BACKSLASH ? 1 : 0;
    else if (byte === COMMA) values++;
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--;
    else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
      values++;
      if (++depth > MAX_JSON_DEPTH) {
        throw new BadRequestException(`The body is nested more than ${MAX_JSON_DEPTH} deep`);
      }
    }
  }
  if (values > MAX_JSON_VALUES) {
    throw InvalidInput.at('body', `must hold at most ${MAX_JSON_VALUES} values. Send it in parts`);
  }
}
