import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  HttpStatus,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import type { Response } from 'express';
import { type Observable, of, tap } from 'rxjs';
import { Settings } from '../../common/config/settings.js';
import { VERSION } from '../../common/config/version.js';
import { hashOf } from '../../common/text/hash.js';
import { Route } from '../routes/route.js';
import { requestOf, viewerOf } from '../viewer.js';

const HasJournalETag = Reflector.createDecorator<true>();

/** For a GET whose answer changes only when the viewer's journal does. */
export function JournalETag(): MethodDecorator {
  return applyDecorators(
    HasJournalETag(),
    ApiHeader({
      name: 'If-None-Match',
      required: false,
      description: 'The `ETag` of an earlier answer.',
    }),
    ApiResponse({ status: 304, description: 'Nothing has changed.' }),
  );
}

/**
 * Answers 304 from the revision that the guard has already read. The body is read after it, so a
 * tag can be older than its body, which costs one more download, but never newer.
 */
@Injectable()
export class NotModifiedInterceptor implements NestInterceptor {
  constructor(private readonly settings: Settings) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const request = requestOf(context);
    const viewer = viewerOf(request);
    if (!viewer || !Route.of(context).get(HasJournalETag)) return next.handle();

    const response = context.switchToHttp().getResponse<Response>();
    const tag = `"${hashOf(VERSION, viewer.revision, this.settings.basePath, request.url)}"`;
    const setTag = (): void => void response.set('ETag', `W/${tag}`);
    // Not `request.fresh`: fetch sends Cache-Control: no-cache with If-None-Match, which defeats it.
    if (!request.get('If-None-Match')?.includes(tag)) return next.handle().pipe(tap(setTag));
    setTag();
    response.status(HttpStatus.NOT_MODIFIED);
    return of(undefined);
  }
}
