import {
  BadRequestException,
  type CallHandler,
  type ExecutionContext,
  HttpException,
  Injectable,
  type NestInterceptor,
  PayloadTooLargeException,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request } from 'express';
import { finalize, type Observable } from 'rxjs';
import { BodyBudgets, BodyReservation } from './body-reservation.js';
import { MIB } from '../memory/byte-budget.js';
import { type Intercepted, Route } from '../routes/route.js';
import { requestOf } from '../viewer.js';
import { parseJson } from './parse-json.js';
import { HTTP_MESSAGES } from '../http.messages.js';

/** In bytes, for a route whose `@Body()` may be over 1 MiB. */
export const BodyLimit = Reflector.createDecorator<number>();

/** Undefined for a route that has no `@Body()`. */
export function bodyLimitOf(route: Route): number | undefined {
  return route.parameters('BODY').length > 0 ? (route.get(BodyLimit) ?? MIB) : undefined;
}

/** An interceptor and not middleware, so that no body is read before the guards have passed it. */
@Injectable()
export class JsonBodyInterceptor implements NestInterceptor {
  private readonly budgets = new BodyBudgets();

  intercept(context: ExecutionContext, next: CallHandler): Intercepted {
    const limit = bodyLimitOf(Route.of(context));
    return limit === undefined ? next.handle() : this.withBody(requestOf(context), limit, next);
  }

  private async withBody(
    request: Request,
    limit: number,
    next: CallHandler,
  ): Promise<Observable<unknown>> {
    const room = new BodyReservation(this.budgets, request);
    const forget = (): void => {
      // Nest keeps a connection's first request until the connection closes.
      request.body = undefined;
      room.release();
    };
    try {
      request.body = parseJson(await read(request, limit, room));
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
    throw new UnsupportedMediaTypeException(HTTP_MESSAGES.bodyCompressed());
  }
}

function checkHeaders(request: Request): void {
  if (!Number(request.get('Content-Length')) && !request.get('Transfer-Encoding')) {
    throw new BadRequestException(HTTP_MESSAGES.bodyMissing());
  }
  const otherCharset = /charset=(?!"?utf-?8\b)/i.test(request.get('Content-Type') ?? '');
  if (!request.is(['json', '+json']) || otherCharset) {
    throw new UnsupportedMediaTypeException(HTTP_MESSAGES.bodyOfOtherType());
  }
  refuseCompressedBody(request);
}

async function read(request: Request, limit: number, room: BodyReservation): Promise<Buffer> {
  checkHeaders(request);
  const announced = Number(request.get('Content-Length') ?? 0);
  const makeRoom = async (size: number): Promise<void> => {
    if (size > limit)
      throw new PayloadTooLargeException(HTTP_MESSAGES.bodyTooLarge({ mebibytes: limit / MIB }));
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
      size += chunk.length;
      await makeRoom(size);
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof HttpException
      ? error
      : new BadRequestException(HTTP_MESSAGES.bodyCutShort());
  }
  room.stopWatching();
  return Buffer.concat(chunks);
}
