import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request } from 'express';
import { finalize } from 'rxjs';
import { type Intercepted, Route } from '../routes/route.js';
import { budgetOwnerOf, requestOf } from '../viewer.js';
import { AnswerBudget, JOURNAL_BYTES } from './answer-budget.js';

export type Estimate = (request: Request) => number;

/** For a route whose answer can be megabytes: it waits for room before it is built. */
export const LargeAnswer = Reflector.createDecorator<Estimate | undefined, Estimate>({
  transform: (estimate) => estimate ?? ((): number => JOURNAL_BYTES),
});

@Injectable()
export class LargeAnswerInterceptor implements NestInterceptor {
  constructor(private readonly answers: AnswerBudget) {}

  intercept(context: ExecutionContext, next: CallHandler): Intercepted {
    const estimate = Route.of(context).get(LargeAnswer);
    if (!estimate) return next.handle();
    const request = requestOf(context);
    return this.answers
      .reserve(budgetOwnerOf(request), estimate(request))
      .then((release) => next.handle().pipe(finalize(release)));
  }
}
