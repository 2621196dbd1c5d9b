import {
  type CallHandler,
  type ExecutionContext,
  HttpStatus,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import type { Response } from 'express';
import { type Observable, of, tap } from 'rxjs';
import { Settings } from '../../config/settings.js';
import { VERSION } from '../../config/version.js';
import { hashOf } from '../../text/hash.js';
import { requestOf, viewerOf } from '../viewer.js';

const REVISIONED = Symbol('revisioned');

/** For a GET whose answer changes only when the viewer's journal does. */
export function Revisioned(): MethodDecorator {
  return (controller, method, descriptor): void => {
    Reflect.defineMetadata(REVISIONED, true, descriptor.value as object);
    const description = 'The `ETag` of an earlier answer.';
    ApiHeader({ name: 'If-None-Match', required: false, description })(
      controller,
      method,
      descriptor,
    );
    ApiResponse({ status: 304, description: 'Nothing has changed.' })(
      controller,
      method,
      descriptor,
    );
  };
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
    if (!viewer || !Reflect.hasMetadata(REVISIONED, context.getHandler())) return next.handle();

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
