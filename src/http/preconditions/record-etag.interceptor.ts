import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Response } from 'express';
import { type Observable, tap } from 'rxjs';
import { Route } from '../routes/route.js';
import { requestOf } from '../viewer.js';

class RecordETagInterceptor<Row> implements NestInterceptor<Row> {
  constructor(private readonly versionOf: (row: Row) => string) {}

  intercept(context: ExecutionContext, next: CallHandler<Row>): Observable<Row> {
    if (Route.of(context).isDryRun(requestOf(context))) return next.handle();
    const response = context.switchToHttp().getResponse<Response>();
    return next.handle().pipe(tap((row) => response.set('ETag', `"${this.versionOf(row)}"`)));
  }
}

export const HasRecordETag = Reflector.createDecorator<true>();

/** Sends the version of the record that the handler returns, for the client's next `If-Match`. */
export function RecordETag(versionOf: (row: never) => string): MethodDecorator {
  return applyDecorators(HasRecordETag(), UseInterceptors(new RecordETagInterceptor(versionOf)));
}
