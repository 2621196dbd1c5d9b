import {
  type CallHandler,
  type ExecutionContext,
  HttpStatus,
  Injectable,
  type NestInterceptor,
  StreamableFile,
  type Type,
} from '@nestjs/common';
import { isObject } from 'class-validator';
import type { Request, Response } from 'express';
import { mergeMap, type Observable } from 'rxjs';
import { Settings } from '../../common/config/settings.js';
import type { JsonBytes } from '../http-adapter.js';
import { AnswerBudget } from '../memory/answer-budget.js';
import { recordETagOf } from '../preconditions/record-etag.decorator.js';
import { DeclaredResponse } from '../routes/returns.decorator.js';
import { Route } from '../routes/route.js';
import { requestOf, viewerOf } from '../viewer.js';
import { envelopeOf } from './envelope.js';
import { toJsonChunks } from './json-chunks.js';
import { selectionOf } from './selection.interceptor.js';
import { serialize } from './serialize.js';

type Serialized = Record<string, unknown> & { links?: { self?: string } };

/** Turns what a handler returns into the route's declared response, and tells DTOs who is looking. */
@Injectable()
export class SerializerInterceptor implements NestInterceptor {
  constructor(
    private readonly settings: Settings,
    private readonly answers: AnswerBudget,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const route = Route.of(context);
    const declared = route.get(DeclaredResponse);
    // Only a redirect gets past RouteChecker without one.
    if (!declared) return next.handle();
    const response = context.switchToHttp().getResponse<Response>();
    return next.handle().pipe(
      mergeMap(async (result: unknown) => {
        if (declared.isFile) return asFile(result);
        const isDryRun = route.isDryRun(requestOf(context));
        if (declared.dto && !isDryRun) return this.send(declared.dto, result, response);
        response.status(HttpStatus.NO_CONTENT);
        return undefined;
      }),
    );
  }

  private async send(
    dto: Type,
    result: unknown,
    response: Response,
  ): Promise<JsonBytes | StreamableFile> {
    if (!isObject(result))
      throw new Error(`A route that returns ${dto.name} must return an object`);
    const { basePath } = this.settings;
    const request = response.req;
    const url = basePath + pathAndQuery(request);
    const context = { viewer: viewerOf(request), url, basePath };
    const whole: Serialized = await serialize(dto, result, context);
    const versionOf = recordETagOf(dto);
    if (versionOf) response.set('ETag', `"${versionOf(result)}"`);
    if (response.statusCode === 201 && whole.links?.self) response.location(whole.links.self);
    const prune = selectionOf(request).pruner();
    const envelope = envelopeOf(dto);
    const selected = await prune(envelope ? whole[envelope] : whole);
    const body = envelope ? { ...whole, [envelope]: selected } : selected;
    return this.answers.send(response, await toJsonChunks(body));
  }
}

// Nest would send any other object as JSON, with all its fields.
function asFile(result: unknown): unknown {
  if (typeof result !== 'object' || result instanceof StreamableFile) return result;
  throw new Error('A @ReturnsFile route must return text or a StreamableFile');
}

// Not originalUrl, which may name a host.
function pathAndQuery({ path, query }: Request): string {
  const search = new URLSearchParams(query as Record<string, string>).toString();
  return search ? `${path}?${search}` : path;
}
