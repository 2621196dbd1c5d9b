import {
  type CallHandler,
  createParamDecorator,
  type ExecutionContext,
  HttpStatus,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { Request, Response } from 'express';
import { map, type Observable } from 'rxjs';
import { Settings } from '../../config/settings.js';
import { FieldErrors } from '../errors/errors.js';
import { AnswerBudget } from '../memory/answer-budget.js';
import { operationOf } from '../routes/returns.decorator.js';
import { QueryDto } from '../validation/query.dto.js';
import { checkQuery } from '../validation/request-validation.pipe.js';
import { requestOf, viewerOf } from '../viewer.js';
import { toJsonBytes } from './json-bytes.js';
import { Selection } from './selection.js';
import { serialize } from './serialize.js';

const selections = new WeakMap<Request, Selection>();

/** The fields that the client asked for, so that a service can leave the others unread. */
export const Selected = createParamDecorator((_: unknown, context): Selection | undefined =>
  selections.get(requestOf(context)),
);

/** Turns what a handler returns into the route's DTO, and tells the DTO who is looking. */
@Injectable()
export class SerializerInterceptor implements NestInterceptor {
  constructor(
    private readonly settings: Settings,
    private readonly answers: AnswerBudget,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const operation = operationOf(context.getHandler());
    if (!operation) return next.handle();
    const { returns, record, envelope, queryDto, takesDryRun } = operation;
    const request = requestOf(context);
    const { query } = request;

    // Before the handler, so that a mistyped parameter stores nothing.
    const errors = new FieldErrors();
    const selection = Selection.parse(record, query, errors);
    // Otherwise the pipe checks the other parameters.
    if (!queryDto || errors.size > 0) checkQuery(queryDto ?? QueryDto, query, errors);
    errors.throwIfAny();
    selections.set(request, selection);

    return next.handle().pipe(
      map((result: unknown) => {
        const response = context.switchToHttp().getResponse<Response>();
        if (takesDryRun && typeof query.dryRun === 'string' && /true/i.test(query.dryRun)) {
          response.status(HttpStatus.NO_CONTENT);
          return undefined;
        }
        if (!returns) return result;
        const { basePath } = this.settings;
        const url = basePath + pathAndQuery(request);
        const view = serialize(returns, result, {
          viewer: viewerOf(request),
          url,
          basePath,
        }) as View;
        if (operation.status === 201 && view.links?.self) response.location(view.links.self);
        const prune = selection.pruner();
        const body = envelope ? { ...view, [envelope]: prune(view[envelope]) } : prune(view);
        return this.answers.send(response, toJsonBytes(body));
      }),
    );
  }
}

type View = Record<string, unknown> & { links?: { self?: string } };

// Not originalUrl, which may name a host.
function pathAndQuery({ path, query }: Request): string {
  const search = new URLSearchParams(query as Record<string, string>).toString();
  return search ? `${path}?${search}` : path;
}
