import {
  type CallHandler,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { Request } from 'express';
import type { Observable } from 'rxjs';
import { FieldErrors } from '../errors/errors.js';
import { IgnoreQuery } from '../routes/access.decorator.js';
import { DeclaredResponse } from '../routes/returns.decorator.js';
import { type Intercepted, Route } from '../routes/route.js';
import { RequestValidationPipe } from '../validation/request-validation.pipe.js';
import { requestOf } from '../viewer.js';
import { recordDtoOf } from './envelope.js';
import { Selection, SELECTION_PARAMETERS } from '../fields/selection.js';
import { FIELD_MESSAGES } from '../fields/field.messages.js';

const selections = new WeakMap<Request, Selection>();

export function selectionOf(request: Request): Selection {
  return selections.get(request) ?? Selection.NOTHING;
}

/** The fields that the client asked for, so that a service can leave the others unread. */
export const Selected = createParamDecorator((_: unknown, context) =>
  selectionOf(requestOf(context)),
);

/** Reads `only` and `exclude`. Before the handler, so that a mistyped parameter stores nothing. */
@Injectable()
export class SelectionInterceptor implements NestInterceptor {
  private readonly validation = new RequestValidationPipe();

  intercept(context: ExecutionContext, next: CallHandler): Intercepted {
    const route = Route.of(context);
    if (route.get(IgnoreQuery)) return next.handle();
    const request = requestOf(context);
    const { query } = request;
    const errors = new FieldErrors();
    const goOnUnlessRefused = (): Observable<unknown> => {
      errors.throwIfAny();
      return next.handle();
    };
    const dto = route.get(DeclaredResponse)?.dto;
    selections.set(request, Selection.parse(dto ? recordDtoOf(dto) : null, query, errors));

    const parameters = route.parameters('QUERY');
    const queryDto = parameters.find(({ field }) => !field)?.type;
    if (!queryDto) {
      // No pipe will see the whole query.
      const known = [...SELECTION_PARAMETERS, ...parameters.map(({ field }) => field)];
      const unknown = Object.keys(query).filter((name) => !known.includes(name));
      for (const name of unknown) errors.add(name.slice(0, 100), FIELD_MESSAGES.unknownParameter());
    } else if (errors.size > 0) {
      // The pipe will not be reached, and one answer lists every bad parameter.
      return this.validation.checkQuery(queryDto, query, errors).then(goOnUnlessRefused);
    }
    return goOnUnlessRefused();
  }
}
